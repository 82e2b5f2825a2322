export const METRES_PER_FOOT = 0.3048;

const LENGTH_UNITS = [
  [/^(m|met(re|er)s?)$/, 1],
  [/^(cm|centimet(re|er)s?)$/, 0.01],
  [/^(mm|millimet(re|er)s?)$/, 0.001],
  [/^(km|kilomet(re|er)s?)$/, 1000],
  [/^(ft|feet|foot)$/, METRES_PER_FOOT],
  [/^(in|inch|inches)$/, 0.0254],
] as const;

/** The metres in a unit of length, such as `ft`; undefined if it is not one. */
export function metresPer(unit: string): number | undefined {
  return LENGTH_UNITS.find(([names]) => names.test(unit.toLowerCase()))?.[1];
}

/** The metres in the unit of a column's name: `top_cm`, `Z (ft)`, `depth in m`. Default: 1. */
export function metresPerUnitOf(name: string): number {
  const words = name.replace(/(?<![a-z])in[ _](?=[a-z])/gi, '').match(/[a-z]+/gi) ?? [];
  return words.map(metresPer).find(Boolean) ?? 1;
}
