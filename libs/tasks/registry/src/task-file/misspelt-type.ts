import { builtInTypes, nearestNames, typeInfo, type Parameter } from '@tasks/validate';

/** What other languages call our types. */
const foreignNames = new Map([
  ['NUMBER', 'DOUBLE'],
  ['REAL', 'DOUBLE'],
  ['FLOAT32', 'FLOAT'],
  ['FLOAT64', 'DOUBLE'],
  ['INT16', 'INT'],
  ['INT32', 'LONG'],
  ['INT64', 'LONG64'],
  ['TEXT', 'STRING'],
  ['STR', 'STRING'],
  ['FILE', 'ENVIURI'],
  ['PATH', 'ENVIURI'],
  ['URI', 'ENVIURI'],
  ['URL', 'ENVIURI'],
  ['RASTER', 'ENVIRASTER'],
]);

/** Any name may be a class, so one that looks like a slip of the pen draws only a warning. */
export function misspeltType({ type }: Parameter, place: string): string[] {
  const { element, kind } = typeInfo(type);
  // The names of ENVI's and Esri's many classes lie close together.
  if (kind !== 'class' || /^(ENVI|GP)/.test(element)) return [];
  const isAsLong = (known: string): boolean => Math.abs(known.length - element.length) <= 1;
  const meant =
    foreignNames.get(element) ?? nearestNames(element, builtInTypes().filter(isAsLong))[0];
  if (meant === undefined) return [];
  return [`${place}: the type ${element} is taken for a class. Did you mean ${meant}?`];
}
