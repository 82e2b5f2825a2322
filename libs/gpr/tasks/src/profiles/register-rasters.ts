import { openRaster, registerRasterFactory, registerRasterReader, type Raster } from '@ese/types';
import { GprError } from '@gpr/core';
import { checkRecipe } from '@gpr/filters';
import { profileNames } from '@gpr/formats';
import { checkValues, type Parameter } from '@tasks/validate';
import { existsSync } from 'node:fs';
import { basename } from 'node:path';
import { LazyProfile, PROCESSED_PROFILE } from './lazy-profile';
import { readingInputs } from './reading';

/** Lets an ENVIRASTER be a radar file of any format, or a chain of steps over one. */
export function registerProfileRasters(): void {
  registerRasterReader({
    name: 'gpr',
    accepts(place) {
      const name = basename(place.includes('://') ? new URL(place).pathname : place);
      const isRadarFile = profileNames([name]).length > 0 || /\.(rad|hd|iprh)$/i.test(name);
      return isRadarFile || existsSync(`${place}.gpr.json`);
    },
    open(origin, { datasetIndex, context }) {
      const reading = datasetIndex === undefined ? {} : { channel: datasetIndex };
      return LazyProfile.open({ origin, reading, steps: [] }, context);
    },
  });

  registerRasterFactory(PROCESSED_PROFILE, async (form, context) => {
    const { factory, url, input_raster, input_rasters, steps = [], ...given } = form;
    if ([url, input_raster, input_rasters].filter((origin) => origin !== undefined).length !== 1) {
      const message = `${String(factory)} needs one of "url", "input_raster" and "input_rasters".`;
      throw new GprError('bad-parameter', message);
    }
    const open = (raster: unknown): Promise<Raster> => openRaster(raster, context);
    const openInputs = (): Promise<Raster | Raster[]> =>
      Array.isArray(input_rasters) ? Promise.all(input_rasters.map(open)) : open(input_raster);
    const parameters = Object.entries(readingInputs).map(([name, spec]): Parameter => ({
      ...spec,
      name,
      direction: 'input',
      required: false,
    }));
    const derivation = {
      origin: typeof url === 'string' ? url : await openInputs(),
      reading: checkValues(PROCESSED_PROFILE, parameters, given),
      steps: checkRecipe(steps),
    };
    return (await LazyProfile.open(derivation, context)).toRaster();
  });
}
