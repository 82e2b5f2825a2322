const PLAIN = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const GROUPED_BY_SPACES = /^[+-]?\d{1,3}(?:[\s'’]\d{3})+(?:[.,]\d*)?$/;
const GROUPED_BY_COMMAS = /^[+-]?[1-9]\d{0,2}(?:,\d{3})+(?:\.\d*)?$/;
const GROUPED_BY_POINTS = /^[+-]?[1-9]\d{0,2}(?:\.\d{3})+(?:,\d*)?$/;

export type DecimalMark = '.' | ',';

/**
 * A finite number as people write it, with a decimal point or comma and maybe grouped thousands;
 * otherwise undefined. `1,234` and `1.234` are fractions, unless the other mark is the file's.
 */
export function parseNumber(text: string, decimalMark?: DecimalMark): number | undefined {
  const plain = ungroup(text.trim().replace('−', '-'), decimalMark).replace(',', '.');
  return PLAIN.test(plain) && Number.isFinite(Number(plain)) ? Number(plain) : undefined;
}

/** The decimal mark of a number, if it has one that cannot be a mark between thousands. */
export function sureDecimalMark(text: string): DecimalMark | undefined {
  const [byPoint, byComma] = [parseNumber(text, '.'), parseNumber(text, ',')];
  if (byPoint === undefined || byPoint !== byComma) return undefined;
  const last = /[.,](?=[^.,]*$)/.exec(text)?.[0] as DecimalMark | undefined;
  return last && text.indexOf(last) === text.lastIndexOf(last) ? last : undefined;
}

/** A number for a header or a message, without the noise of binary fractions. */
export function formatNumber(value: number, digits = 12): string {
  return String(Number(value.toPrecision(digits)));
}

/** The value if it is finite and above 0, which is how headers say that they know it. */
export function positive(value: number | undefined): number | undefined {
  return value !== undefined && value > 0 && value < Infinity ? value : undefined;
}

/** `1 trace`, `2 traces`. */
export function countOf(count: number, one: string, many = `${one}s`): string {
  return `${count} ${count === 1 ? one : many}`;
}

function ungroup(text: string, decimalMark: DecimalMark | undefined): string {
  if (GROUPED_BY_SPACES.test(text)) return text.replace(/[\s'’]/g, '');
  const severalMarks = /[.,]\d*[.,]/.test(text);
  if ((severalMarks || decimalMark === '.') && GROUPED_BY_COMMAS.test(text)) {
    return text.replaceAll(',', '');
  }
  if ((severalMarks || decimalMark === ',') && GROUPED_BY_POINTS.test(text)) {
    return text.replaceAll('.', '');
  }
  return text;
}
