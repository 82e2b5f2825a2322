import type { DataContext } from '../files/context';
import type { RasterSource } from '../raster/raster';

export interface OpenRequest {
  /** Which dataset of a file that has several, from 0. */
  datasetIndex: number | undefined;
  datasetName: string | undefined;
  /** Any other file that the reader opens must pass through its `resolveUri`. */
  context: DataContext;
}

export interface OpenedRaster extends RasterSource {
  /** The other files that belong to it, such as a header. */
  readonly auxiliaryFiles?: readonly string[];
}

/** Opens one kind of file as a raster. */
export interface RasterReader {
  /** What the `format` of a URLRaster calls it. */
  name: string;
  /** Whether this is its kind of file. `place` is an absolute path or a URL. */
  accepts(place: string, context: DataContext): boolean | Promise<boolean>;
  /** Reads what describes the raster, and none of its pixels. */
  open(place: string, request: OpenRequest): Promise<OpenedRaster>;
}
