import { DataError } from '../errors';
import { isRecord } from '../form';
import type { SpatialRef } from '../geo/spatial-ref';
import type { Metadata } from './metadata';
import { castPixels, pixelTypes, type Pixels, type PixelType } from './pixels';

/** A rectangle of one band. Everything counts from 0. */
export interface RasterWindow {
  band: number;
  column: number;
  row: number;
  columns: number;
  rows: number;
  signal?: AbortSignal | undefined;
}

/** What it takes to make a raster. A task may return one of these as its output. */
export interface RasterSource {
  readonly columns: number;
  readonly rows: number;
  readonly bands: number;
  readonly dataType: PixelType;
  readonly metadata?: Metadata;
  readonly spatialRef?: SpatialRef | undefined;
  /**
   * Gives the window's pixels, row after row, in an array that no later read changes. The window is
   * inside the raster, and not empty.
   */
  read(window: RasterWindow): ArrayLike<number> | Promise<ArrayLike<number>>;
}

/** Bands of pixels that are read or computed on demand. It holds no file open. */
export interface Raster extends RasterSource {
  readonly metadata: Metadata;
  /** The JSON form that makes it again, with rasters as its inputs; none if code made it. */
  readonly form?: Readonly<Record<string, unknown>> | undefined;
  /** What it was made from, by which the owner of a reader can recognise its own. */
  readonly source: RasterSource;
  /** Reads a window: by default band 0, from the top left to the bottom right. */
  read(window?: Partial<RasterWindow>): Promise<Pixels>;
}

/** Makes a raster whose reads are checked and have defaults. `form` says how to make it again. */
export function createRaster(source: RasterSource, form?: Raster['form']): Raster {
  const { columns, rows, bands, dataType, metadata = {}, spatialRef } = source;
  if (![columns, rows, bands].every((size) => Number.isSafeInteger(size) && size > 0)) {
    throw new DataError('bad-parameter', `A raster cannot be ${columns} × ${rows} × ${bands}.`);
  }
  if (!Object.hasOwn(pixelTypes, dataType)) {
    const known = Object.keys(pixelTypes).join(', ');
    throw new DataError('bad-parameter', `A raster's dataType must be one of ${known}.`);
  }
  const read = async (request: Partial<RasterWindow> = {}): Promise<Pixels> => {
    const window = resolveWindow(source, request);
    window.signal?.throwIfAborted();
    const pixels = await source.read(window);
    if (pixels.length === window.columns * window.rows) return castPixels(dataType, pixels);
    throw new Error(
      `A raster gave ${pixels.length} pixels for ${window.columns} × ${window.rows}.`,
    );
  };
  const raster = { columns, rows, bands, dataType, metadata, spatialRef, read };
  // ENVI's own names, which workflows ask for.
  const envi = { ncolumns: columns, nrows: rows, nbands: bands, uri: form?.url };
  const hidden = Object.entries({ ...envi, form, source }).map(([key, value]) => [key, { value }]);
  // Not enumerable: `{ ...raster, read }` is another raster, and must not pass for this one.
  return Object.defineProperties(
    raster,
    Object.fromEntries(hidden) as PropertyDescriptorMap,
  ) as Raster;
}

/** By shape, so that a raster from a user's module or another copy of this library counts. */
export function isRaster(value: unknown): value is RasterSource {
  return isRecord(value) && typeof value.read === 'function' && typeof value.bands === 'number';
}

/** A window as doubles, in which pixels that hold the raster's "data ignore value" are NaN. */
export async function readValues(raster: Raster, window: RasterWindow): Promise<Float64Array> {
  const values = new Float64Array(await raster.read(window));
  const ignored = raster.metadata['data ignore value'];
  if (typeof ignored !== 'number') return values;
  const stored = raster.dataType === 'float32' ? Math.fround(ignored) : ignored;
  return values.map((value) => (value === stored ? NaN : value));
}

function resolveWindow(raster: RasterSource, request: Partial<RasterWindow>): RasterWindow {
  const { band = 0, column = 0, row = 0, signal } = request;
  const { columns = raster.columns - column, rows = raster.rows - row } = request;
  const fits = (first: number, count: number, size: number): boolean =>
    [first, count].every(Number.isInteger) && first >= 0 && count > 0 && first + count <= size;
  const isInside = fits(column, columns, raster.columns) && fits(row, rows, raster.rows);
  if (isInside && fits(band, 1, raster.bands)) return { band, column, row, columns, rows, signal };
  throw new DataError(
    'bad-parameter',
    `Cannot read ${columns} × ${rows} pixels at (${column}, ${row}) of band ${band}: the raster ` +
      `is ${raster.columns} × ${raster.rows}, with bands 0 to ${raster.bands - 1}.`,
  );
}
