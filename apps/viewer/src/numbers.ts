const MISSING = '–';

/** A number to so many decimals, with a true minus sign; a dash if there is none. */
export function formatFixed(value: number | undefined, decimals: number): string {
  if (value === undefined || !Number.isFinite(value)) return MISSING;
  return value
    .toFixed(decimals)
    .replace(/^-(?=[0.]*$)/, '')
    .replace('-', '−');
}

/** A number of any size, to so many significant digits. Whole numbers of a usual size stay exact. */
export function formatAmplitude(value: number | undefined, digits = 5): string {
  if (value === undefined || !Number.isFinite(value)) return MISSING;
  const size = Math.abs(value);
  const usual = size === 0 || (size >= 1e-3 && size < 10 ** (digits + 3));
  const rounded =
    size >= 10 ** digits && digits > 2 ? Math.round(value) : value.toPrecision(digits);
  const text = usual ? String(Number(rounded)) : value.toExponential(digits - 1).replace('+', '');
  return text.replaceAll('-', '−');
}
