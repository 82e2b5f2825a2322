export { registerSpectralIndex, type SpectralIndex } from './band-math/spectral-index';
export { DataError, type DataErrorCode } from './errors';
export type { DataContext } from './files/context';
export type { CoordSys } from './geo/coord-sys';
export type { GridDefinition } from './geo/grid-definition';
export type { SpatialRef } from './geo/spatial-ref';
export { openRaster, registerRasterFactory } from './raster/open-raster';
export type { Pixels, PixelType } from './raster/pixels';
export {
  createRaster,
  isRaster,
  type Raster,
  type RasterSource,
  type RasterWindow,
} from './raster/raster';
export { writeRaster } from './raster/write-raster';
export { registerEseTypes } from './register';
export type { RasterReader } from './readers/reader';
export { registerRasterReader } from './readers/url-raster';
export { VerifyServer, type ServerContext } from './server/server-context';
export type { EseJob, EseParameter, EseTask, FileEntry } from './server/wire';

/** @internal */
export { fileOfUrl, isWithin, urlOfFile, type DocumentRoot } from './server/served-files';
/** @internal */
export { createServerContext } from './server/server-context';
