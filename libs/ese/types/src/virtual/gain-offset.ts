import type { Form } from '../form';
import { without } from '../raster/metadata';
import { readValues, type Raster, type RasterSource } from '../raster/raster';

/** Each pixel times its band's gain, plus its band's offset. */
export function gainOffsetRaster(form: Form, input: Raster): RasterSource {
  const perBand = (key: string): number[] => {
    const values = form.numbers(key);
    if (values.length === input.bands) return values;
    return form.fail(`"${key}" needs one value a band: ${input.bands}, not ${values.length}`);
  };
  const [gains, offsets] = [perBand('gain'), perBand('offset')];
  return {
    ...input,
    dataType: 'float64',
    metadata: without(
      input.metadata,
      'data ignore value',
      'data gain values',
      'data offset values',
    ),
    async read(window) {
      const [gain, offset] = [gains[window.band]!, offsets[window.band]!];
      return (await readValues(input, window)).map((value) => value * gain + offset);
    },
  };
}
