export { parseDensityTable, type DensityTable } from './files/density-table';
export { formatLayersCsv } from './files/layer-csv';
export { parseMapPoints } from './files/map-points';
export { parseLayers } from './files/parse-layers';
export { formatLayersXml } from './files/region-xml';
export { checkLayersFit, selectLayers, type Layer, type LayerPoint, type LayerSet } from './layer';
export { encodeGeoTiff } from './maps/geotiff';
export {
  gridPoints,
  type GriddedPoints,
  type GridOptions,
  type MapPoint,
} from './maps/grid-points';
export type { MapFrame, MapGrid } from './maps/map-grid';
export {
  pickLayer,
  pickTargets,
  type PickOptions,
  type PickResult,
  type PickTarget,
} from './picking/pick-layer';
export { polygonPoints, polylinePoints } from './pixels';
export {
  depthSlices,
  type DepthSlices,
  type SliceOptions,
  type SurveyLine,
} from './slices/depth-slices';
export { locatePoints, type LocatedPoint, type LocatedPoints } from './survey/locate-points';
export type { PickedProfile } from './survey/picked-profile';
export {
  layerStatistics,
  statisticsRecord,
  type DepthStatistics,
  type StatisticsOptions,
  type StatisticsReport,
} from './survey/statistics';
export { xyzText, type XyzFormat } from './survey/xyz-text';
export {
  analyseGather,
  type GatherAnalysis,
  type GatherAnalysisOptions,
} from './velocity/analyse-gather';
export { fitDiffraction, type Diffraction } from './velocity/fit-diffraction';
