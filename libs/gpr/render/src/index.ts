export * from './browser';
export {
  checkFigureOptions,
  renderFigure,
  renderGridFigure,
  type GridPngOptions,
  type PngOptions,
} from './node/render-figure';
export { writeFigure, writeGridFigure } from './node/write-figure';
