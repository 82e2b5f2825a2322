export { colorMapNames, colorTable, type ColorMapName } from './color-maps';
export { amplitudeRange, type ContrastOptions, type ValueRange } from './contrast';
export { overlayColor } from './draw-overlays';
export { colorPixels } from './draw-raster';
export {
  drawGridFigure,
  type GridFigureOptions,
  type GridOverlay,
  type LabelledGrid,
} from './grid-figure';
export { resolveSize } from './figure-size';
export {
  drawAxes,
  drawFigure,
  plotArea,
  type FigureLayer,
  type FigureOptions,
} from './profile-figure';
export type { ProfileImage, ProfileWindow, Raster, Rectangle } from './raster';
export { reduceSource, type ReduceOptions } from './reduce';
export type { DrawingContext, Theme } from './style';
