import { bandMathRaster } from '../band-math/band-math';
import { spectralIndexRaster } from '../band-math/spectral-index';
import { DataError } from '../errors';
import type { DataContext } from '../files/context';
import { Form } from '../form';
import { urlRaster } from '../readers/url-raster';
import { gainOffsetRaster } from '../virtual/gain-offset';
import { metadataOverrideRaster } from '../virtual/metadata-override';
import { metaspectralRaster } from '../virtual/metaspectral';
import { resampleRaster, spatialGridRaster } from '../virtual/resample';
import { subsetRaster } from '../virtual/subset';
import { createRaster, isRaster, type Raster, type RasterSource } from './raster';

type View = (form: Form, input: Raster) => RasterSource | Promise<RasterSource>;

/** The kinds that are made from one `input_raster`. */
const views: Record<string, View> = {
  SubsetRaster: subsetRaster,
  ResampleRaster: resampleRaster,
  SpatialGridRaster: spatialGridRaster,
  GainOffsetRaster: gainOffsetRaster,
  PixelwiseBandMathRaster: bandMathRaster,
  MetadataOverrideRaster: metadataOverrideRaster,
  SpectralIndexRaster: spectralIndexRaster,
};

const builtIn = ['URLRaster', 'MetaspectralRaster', ...Object.keys(views)];
const maxDepth = 64;

/** Makes a raster from a form whose keys are in lower case. Give `createRaster` the form to keep. */
export type RasterFactory = (
  form: Readonly<Record<string, unknown>>,
  context: DataContext,
) => Raster | Promise<Raster>;

const registered = new Map<string, RasterFactory>();

/** Adds a kind of raster, by the `factory` of its form. */
export function registerRasterFactory(name: string, factory: RasterFactory): void {
  registered.set(name, factory);
}

/**
 * Makes a raster from a path, a URL or a `{ factory, … }` form, whose inputs may be any of those or
 * rasters. Headers are read; pixels are not, and nothing is written.
 *
 * @example
 * const corner = await openRaster({
 *   factory: 'SubsetRaster', input_raster: 'scene.dat', sub_rect: [0, 0, 99, 99],
 * });
 * const pixels = await corner.read({ band: 2 });
 */
export function openRaster(value: unknown, context: DataContext = {}): Promise<Raster> {
  return open(value, context, 0);
}

async function open(value: unknown, context: DataContext, depth: number): Promise<Raster> {
  if (isRaster(value)) return 'form' in value ? (value as Raster) : createRaster(value);
  if (depth > maxDepth) {
    throw new DataError('bad-parameter', `Rasters nest deeper than the limit of ${maxDepth}.`);
  }
  const json = typeof value === 'string' ? { factory: 'URLRaster', url: value } : value;
  const form = new Form(json, 'A raster', [...builtIn, ...registered.keys()]);
  const factory = registered.get(form.factory);
  if (factory) return factory(form.normalised(), context);
  if (form.factory === 'URLRaster') return urlRaster(form, context);
  if (form.factory === 'MetaspectralRaster') {
    const inputs: Raster[] = [];
    for (const item of form.list('input_rasters'))
      inputs.push(await open(item, context, depth + 1));
    const source = metaspectralRaster(form, inputs);
    return createRaster(source, { ...form.normalised(), input_rasters: inputs });
  }
  const input = await open(form.value('input_raster'), context, depth + 1);
  const source = await views[form.factory]!(form, input);
  return createRaster(source, { ...form.normalised(), input_raster: input });
}
