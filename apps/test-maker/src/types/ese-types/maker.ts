import { isRaster, registerEseTypes, type Raster, type RasterWindow } from '@ese/types';
import { TaskRegistry } from '@tasks/registry';
import { dehydrateObjects, hydrateObjects } from '@tasks/validate';
import { readdirSync } from 'node:fs';
import { withFiles, type Files } from '../../spec-code/files';

export interface Input {
  /** Default: ENVIRASTER. */
  type?: string;
  form: unknown;
  files?: Files;
  /** The part of each band to read. Default: all of it. */
  window?: Partial<RasterWindow>;
}

const registry = new TaskRegistry({ path: [] });
registerEseTypes(registry);

/** Hydrates a form and dehydrates it again. A raster is also read. */
export function run({ type = 'ENVIRASTER', form, files = {}, window }: Input): Promise<object> {
  return withFiles(files, async (workingFolder) => {
    const context = registry.createContext({ workingFolder });
    const value = await hydrateObjects(form, type, context);
    const dehydrated = await dehydrateObjects(value, type, context);
    const written = readdirSync(workingFolder).filter((name) => !(name in files));
    return {
      dehydrated,
      written,
      ...(isRaster(value) && (await readAll(value as Raster, window))),
    };
  });
}

async function readAll(raster: Raster, window: Input['window']): Promise<object> {
  const { columns, rows, dataType, metadata, spatialRef } = raster;
  const pixels: number[][] = [];
  for (let band = 0; band < raster.bands; band++) {
    pixels.push([...(await raster.read({ ...window, band }))]);
  }
  return { columns, rows, dataType, metadata, spatialRef, pixels };
}
