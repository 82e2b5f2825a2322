import { DataError } from '../errors';
import type { DataContext } from '../files/context';
import { locate, refuseWebService } from '../files/locate';
import type { Form } from '../form';
import { createRaster, type Raster } from '../raster/raster';
import { enviReader } from './envi';
import { geoTiffReader } from './geotiff';
import type { RasterReader } from './reader';

const registered = new Map<string, RasterReader>();

/** Adds a reader, which is asked before the built-in ones. It replaces one of the same name. */
export function registerRasterReader(reader: RasterReader): void {
  registered.set(reader.name.toLowerCase(), reader);
}

export async function urlRaster(form: Form, context: DataContext): Promise<Raster> {
  if (form.has('dataset_index') && form.has('dataset_name')) {
    form.fail('give "dataset_index" or "dataset_name", not both');
  }
  const datasetIndex = form.has('dataset_index') ? form.wholeNumber('dataset_index', 0) : undefined;
  const datasetName = form.has('dataset_name') ? form.text('dataset_name') : undefined;
  refuseWebService(form.text('url'));
  const place = await locate(form.text('url'), context);
  const reader = await chooseReader(form, place, context);
  const opened = await reader.open(place, { datasetIndex, datasetName, context });
  const auxiliary = opened.auxiliaryFiles ?? [];
  return createRaster(opened, { ...form.normalised(), url: place, auxiliary_url: auxiliary });
}

async function chooseReader(
  form: Form,
  place: string,
  context: DataContext,
): Promise<RasterReader> {
  const readers = [...registered.values(), geoTiffReader, enviReader];
  if (!form.has('format')) {
    for (const reader of readers) if (await reader.accepts(place, context)) return reader;
  }
  const format = form.text('format');
  const named = readers.find(({ name }) => name.toLowerCase() === format.toLowerCase());
  if (named) return named;
  const known = readers.map(({ name }) => name).join(', ');
  throw new DataError('unsupported', `${place}: no reader is called "${format}". Use ${known}.`);
}
