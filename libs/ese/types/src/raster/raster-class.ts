import { mapElementsAsync, type ClassContext, type ValueClass } from '@tasks/validate';
import { locate } from '../files/locate';
import { openRaster } from './open-raster';
import { isRaster, type Raster } from './raster';
import { writeRaster } from './write-raster';

/** ENVIRASTER, as tasks take and give it. */
export const rasterClass = {
  is: isRaster,
  hydrate: openRaster,
  dehydrate: dehydrateRaster,
  save,
} satisfies ValueClass;

/** A chain stays a chain. Only a raster that code made has to be written, to get a URL. */
async function dehydrateRaster(value: unknown, context: ClassContext): Promise<unknown> {
  const raster = await openRaster(value, context);
  const { form } = raster.form
    ? raster
    : await save(raster, context.generatePath('raster', '.dat'), context);
  const entries: [string, unknown][] = [];
  for (const [key, member] of Object.entries(form!)) {
    const plain = (item: unknown): unknown =>
      isRaster(item) ? dehydrateRaster(item, context) : item;
    entries.push([key, await mapElementsAsync(member, plain)]);
  }
  return { factory: form!.factory, ...Object.fromEntries(entries) };
}

async function save(value: unknown, path: string, context: ClassContext): Promise<Raster> {
  const raster = await openRaster(value, context);
  if (raster.form?.url === (await locate(path, context, 'write'))) return raster;
  const written = await writeRaster(path, raster, context);
  return openRaster({ factory: 'URLRaster', url: written.path, format: 'envi' }, context);
}
