import { openRaster, registerRasterFactory, registerRasterReader } from '@ese/types';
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
    const { factory, url, input_raster, steps = [], ...given } = form;
    if ((typeof url === 'string') === (input_raster !== undefined)) {
      throw new GprError('bad-parameter', `${String(factory)} needs a "url" or an "input_raster".`);
    }
    const parameters = Object.entries(readingInputs).map(([name, spec]): Parameter => ({
      ...spec,
      name,
      direction: 'input',
      required: false,
    }));
    const derivation = {
      origin: typeof url === 'string' ? url : await openRaster(input_raster, context),
      reading: checkValues(PROCESSED_PROFILE, parameters, given),
      steps: checkRecipe(steps),
    };
    return (await LazyProfile.open(derivation, context)).toRaster();
  });
}
