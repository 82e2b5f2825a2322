export * from './browser';
export { renderFigure, type PngOptions } from './node/render-figure';
export { writeFigure } from './node/write-figure';

/** @internal */
export type { GridOverlay, LabelledGrid } from './grid-figure';
/** @internal */
export { checkFigureOptions, renderGridFigure, type GridPngOptions } from './node/render-figure';
