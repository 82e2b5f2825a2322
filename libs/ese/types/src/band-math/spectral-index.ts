import { DataError } from '../errors';
import type { Form } from '../form';
import { bandList } from '../raster/metadata';
import type { Raster, RasterSource } from '../raster/raster';
import { bandsUsed, computedRaster, type Formula } from './band-math';
import { parseExpression } from './parse';

export interface SpectralIndex {
  name: string;
  /** Another name for it, such as the one spelled out. */
  longName?: string;
  /** Band math, in which `b1` is the band nearest to the first wavelength, and so on. */
  expression: string;
  wavelengthsNm: readonly number[];
}

const indices: SpectralIndex[] = [
  {
    name: 'NDVI',
    longName: 'Normalized Difference Vegetation Index',
    expression: '(b1 - b2) / (b1 + b2)',
    wavelengthsNm: [860, 650],
  },
];

const nanometresPer = [
  [/^(nm|nanomet(er|re)s?)$/i, 1],
  [/^([uµμ]m|microns?|micromet(er|re)s?)$/i, 1000],
] as const;

/** Adds an index that a SpectralIndexRaster can name. Names ignore case, and are never replaced. */
export function registerSpectralIndex(index: SpectralIndex): void {
  const refuse = (cause: string): never => {
    throw new DataError('bad-parameter', `The spectral index "${index.name}" ${cause}.`);
  };
  if (namesOf(index).some(findIndex)) refuse('is already registered');
  const needed = Math.max(...bandsUsed(parseExpression(index.expression))) + 1;
  if (needed > index.wavelengthsNm.length) refuse(`needs ${needed} wavelengths`);
  indices.push(index);
}

/** One band for each index that is named. */
export function spectralIndexRaster(form: Form, input: Raster): RasterSource {
  const chosen = form.list('index').map((name) => {
    const known = indices.map((index) => index.name).join(', ');
    return (
      findIndex(String(name)) ?? form.fail(`no index is called "${String(name)}". Use ${known}`)
    );
  });
  const wavelengths = wavelengthsNmOf(form, input);
  return computedRaster(
    input,
    chosen.map((index) => formulaOf(form, index, wavelengths)),
  );
}

function namesOf({ name, longName = name }: SpectralIndex): string[] {
  return [name.toLowerCase(), longName.toLowerCase()];
}

function findIndex(name: string): SpectralIndex | undefined {
  return indices.find((index) => namesOf(index).includes(name.toLowerCase()));
}

function wavelengthsNmOf(form: Form, { metadata, bands }: Raster): number[] {
  const values = bandList(metadata, 'wavelength').map(Number);
  const units = String(metadata['wavelength units']);
  const factor = nanometresPer.find(([pattern]) => pattern.test(units))?.[1];
  if (factor !== undefined && values.filter(Number.isFinite).length === bands) {
    return values.map((value) => value * factor);
  }
  return form.fail(
    'the raster needs a "wavelength" for each band, and "wavelength units" of nanometers or ' +
      'micrometers. A MetadataOverrideRaster can add them',
  );
}

function formulaOf(form: Form, index: SpectralIndex, wavelengths: readonly number[]): Formula {
  const bands = index.wavelengthsNm.map((wanted) => {
    const distances = wavelengths.map((wavelength) => Math.abs(wavelength - wanted));
    return distances.indexOf(Math.min(...distances));
  });
  if (new Set(bands).size < new Set(index.wavelengthsNm).size) {
    form.fail(`${index.name} needs separate bands near ${index.wavelengthsNm.join(' and ')} nm`);
  }
  const program = parseExpression(index.expression).map((step) =>
    'band' in step ? { band: bands[step.band]! } : step,
  );
  return { name: index.name, program };
}
