export type { DensityTable } from './files/density-table';
export { formatLayersCsv } from './files/layer-csv';
export { parseLayers } from './files/parse-layers';
export { formatLayersXml } from './files/region-xml';
export type { Layer, LayerPoint, LayerSet } from './layer';
export {
  gridPoints,
  type GriddedPoints,
  type GridOptions,
  type XyzPoint,
} from './maps/grid-points';
export type { MapFrame, MapGrid } from './maps/map-grid';
export {
  pickLayer,
  type PickOptions,
  type PickResult,
  type PickTarget,
} from './picking/pick-layer';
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
  type DepthStatistics,
  type StatisticsOptions,
  type StatisticsReport,
} from './survey/statistics';
export {
  analyzeGather,
  type GatherAnalysis,
  type GatherAnalysisOptions,
} from './velocity/analyze-gather';
export { fitDiffraction, type Diffraction } from './velocity/fit-diffraction';

/** @internal */
export { parseDensityTable } from './files/density-table';
/** @internal */
export { parseXyz, type ParseXyzOptions } from './files/xyz-table';
/** @internal */
export { checkLayersFit } from './layer';
/** @internal */
export { pickTargets } from './picking/pick-layer';
/** @internal */
export { polygonPoints, polylinePoints } from './pixels';
/** @internal */
export { statisticsRecord } from './survey/statistics';
/** @internal */
export { xyzText, type XyzFormat } from './survey/xyz-text';
