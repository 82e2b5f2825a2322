export type { ColorMapName } from './color-maps';
export type { ContrastOptions, ValueRange } from './contrast';
export { drawFigure, plotArea, type FigureLayer, type FigureOptions } from './profile-figure';
export type { ProfileImage, ProfileWindow, Rectangle } from './raster';
export { reduceSource, type ReduceOptions } from './reduce';
export type { DrawingContext, Theme } from './style';

// The parts, for the viewer, which pans a bitmap of its own.
/** @internal */
export { colorMapNames } from './color-maps';
/** @internal */
export { amplitudeRange } from './contrast';
/** @internal */
export { overlayColor } from './draw-overlays';
/** @internal */
export { colorPixels } from './draw-raster';
/** @internal */
export { resolveSize } from './figure-size';
/** @internal */
export { drawAxes } from './profile-figure';
