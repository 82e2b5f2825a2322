import type { EnviValue } from '@envi/header';
import { isRecord, type Form } from '../form';
import { referenceFields } from '../geo/map-info';
import { readSpatialRef } from '../geo/spatial-ref';
import { bandKeys, layoutKeys } from '../raster/metadata';
import type { Raster, RasterSource } from '../raster/raster';

/** The same pixels, with metadata added or replaced, and optionally a new `spatialref`. */
export function metadataOverrideRaster(form: Form, input: Raster): RasterSource {
  const given = form.value('metadata');
  if (!isRecord(given)) form.fail('"metadata" must be an object');
  const entries = Object.entries(given).map(([name, value]) => {
    const key = name.toLowerCase().replaceAll('_', ' ');
    return [key, checkField(form, key, value, input.bands)] as const;
  });
  return {
    ...input,
    metadata: { ...input.metadata, ...Object.fromEntries(entries) },
    ...(form.has('spatialref') && { spatialRef: readSpatialRef(form.value('spatialref')) }),
  };
}

function checkField(form: Form, key: string, value: unknown, bands: number): EnviValue {
  if (layoutKeys.includes(key)) form.fail(`"${key}" describes the pixels, and cannot be changed`);
  if (referenceFields.includes(key)) form.fail(`give "spatialref" in place of "${key}"`);
  const items: unknown[] = Array.isArray(value) ? value : [value];
  if (!items.every((item) => typeof item === 'string' || typeof item === 'number')) {
    form.fail(`"${key}" must be text, a number or a list of those`);
  }
  if (!bandKeys.includes(key)) return value as EnviValue;
  if (items.length === bands) return items;
  return form.fail(`"${key}" needs one value a band: ${bands}, not ${items.length}`);
}
