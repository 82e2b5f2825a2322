import { formatEnviHeader } from '@envi/header';
// By this name the promises load on first use, and not with every command.
import { existsSync, promises as fs } from 'node:fs';
import { dirname, extname } from 'node:path';
import { DataError } from '../errors';
import type { DataContext } from '../files/context';
import { isUrl, locate } from '../files/locate';
import { referenceToHeader } from '../geo/map-info';
import { layoutKeys, without } from './metadata';
import { bytesOf, pixelTypes } from './pixels';
import { createRaster, type Raster, type RasterSource } from './raster';

export interface WriteRasterOptions extends DataContext {
  /** Replace files that exist. Default: false. */
  overwrite?: boolean;
}

const pixelsPerStrip = 1 << 22;

/**
 * Writes a band-sequential ENVI file and its `.hdr`, a strip at a time. The two appear whole or not
 * at all. Returns their absolute paths.
 */
export async function writeRaster(
  location: string,
  source: RasterSource,
  options: WriteRasterOptions = {},
): Promise<{ path: string; headerPath: string }> {
  const raster = createRaster(source);
  const path = await locate(location, options, 'write');
  const headerPath = await locate(headerPathOf(path), options, 'write');
  checkTargets(path, headerPath, options);
  const suffix = `.${crypto.randomUUID()}.part`;
  await fs.mkdir(dirname(path), { recursive: true });
  try {
    await writePixels(path + suffix, raster, options.signal);
    await fs.writeFile(headerPath + suffix, headerOf(raster));
    for (const file of [path, headerPath]) await fs.rename(file + suffix, file);
  } finally {
    for (const file of [path, headerPath]) await fs.rm(file + suffix, { force: true });
  }
  return { path, headerPath };
}

/** `a.hdr` for `a.dat`. */
export function headerPathOf(path: string): string {
  return `${path.slice(0, path.length - extname(path).length)}.hdr`;
}

function checkTargets(path: string, headerPath: string, options: WriteRasterOptions): void {
  const refuse = (file: string, cause: string): never => {
    throw new DataError('cannot-write', `${file}: ${cause}`);
  };
  if (isUrl(path)) refuse(path, 'a raster can only be written to a local file.');
  if (/\.(hdr|tiff?|png|jpe?g)$/i.test(path)) {
    refuse(path, 'a raster is written as raw ENVI data. Give it a name that ends in .dat.');
  }
  const taken = options.overwrite ? undefined : [path, headerPath].find((file) => existsSync(file));
  if (taken !== undefined) refuse(taken, 'it already exists. Remove it, or choose another name.');
}

/** Each strip is written while the next one is computed. */
async function writePixels(path: string, raster: Raster, signal?: AbortSignal): Promise<void> {
  const file = await fs.open(path, 'w');
  try {
    const source = strips(raster, signal);
    for (let strip = await source.next(); !strip.done;) {
      [, strip] = await Promise.all([append(file, strip.value), source.next()]);
    }
  } finally {
    await file.close();
  }
}

async function append(file: fs.FileHandle, bytes: Uint8Array): Promise<void> {
  for (let done = 0; done < bytes.length;) done += (await file.write(bytes, done)).bytesWritten;
}

async function* strips(raster: Raster, signal?: AbortSignal): AsyncGenerator<Uint8Array, void> {
  const step = Math.ceil(pixelsPerStrip / raster.columns);
  for (let band = 0; band < raster.bands; band++) {
    for (let row = 0; row < raster.rows; row += step) {
      const rows = Math.min(step, raster.rows - row);
      yield bytesOf(await raster.read({ band, row, rows, signal }));
    }
  }
}

function headerOf(raster: Raster): string {
  return formatEnviHeader({
    samples: raster.columns,
    lines: raster.rows,
    bands: raster.bands,
    'header offset': 0,
    'file type': 'ENVI Standard',
    'data type': pixelTypes[raster.dataType].code,
    interleave: 'bsq',
    'byte order': 0,
    ...referenceToHeader(raster.spatialRef),
    ...without(raster.metadata, ...layoutKeys),
  });
}
