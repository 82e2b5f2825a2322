import { isListValue, kindOfValue, mapMembers } from './data';

const SUMMARY_REGIONS = 8;

/**
 * Replaces each array of over `limit` items, or of over eight times as many nested numbers, by a
 * summary. Its digest covers every value, but for finite numbers where these need not be `exact`.
 */
export function summariseArrays(value: unknown, limit: number, exact: boolean): unknown {
  const summarise = (member: unknown): unknown => summariseArrays(member, limit, exact);
  if (!isListValue(value)) return mapMembers(value, summarise);
  const { numbers, digest } = flattenForSummary(value, exact);
  const { length } = value;
  if (length <= limit && numbers.length <= 8 * limit) return mapMembers(value, summarise);
  const count = Math.min(length, SUMMARY_REGIONS + 1);
  const spread = (_: unknown, i: number): unknown =>
    summarise(value[Math.round((i * (length - 1)) / Math.max(count - 1, 1))]);
  const regions = Array.from({ length: numbers.length > 0 ? SUMMARY_REGIONS : 0 }, (_, i) => {
    const edge = (region: number): number => Math.ceil((region * numbers.length) / SUMMARY_REGIONS);
    return summariseRegion(numbers.slice(edge(i), edge(i + 1)));
  });
  const samples = Array.from({ length: count }, spread);
  return { summaryOf: `${kindOfValue(value)}(${length})`, digest, regions, samples };
}

/** `[min, max, mean, mix]`. The mix weighs each place differently, so it sees values move. */
function summariseRegion(numbers: number[]): number[] {
  let [min, max, sum, mix, seed] = [Infinity, -Infinity, 0, 0, 1];
  for (const number of numbers) {
    seed = (Math.imul(seed, 1664525) + 1013904223) | 0;
    min = Math.min(min, number);
    max = Math.max(max, number);
    sum += number;
    mix += number * (seed / 2 ** 32 + (seed < 0 ? -0.5 : 0.5));
  }
  return [min, max, sum / numbers.length, mix / Math.sqrt(numbers.length)];
}

function flattenForSummary(list: unknown, exact: boolean): { numbers: number[]; digest: string } {
  const numbers: number[] = [];
  const bits = new DataView(new ArrayBuffer(8));
  let hash = 0;
  const stir = (word: number): void => {
    hash = Math.imul(hash ^ word, 0x9e3779b1) + 1;
    hash ^= hash >>> 15;
  };
  const visit = (value: unknown): void => {
    if (typeof value === 'number' && Number.isFinite(value)) {
      numbers.push(value);
      bits.setFloat64(0, exact ? value : 0);
      stir(bits.getInt32(0));
      stir(bits.getInt32(4));
    } else if (typeof value !== 'object' || value === null || value instanceof RegExp) {
      for (const letter of `${typeof value} ${String(value)};`) stir(letter.codePointAt(0)!);
    } else if (value instanceof Date) {
      visit(value.toJSON());
    } else {
      const byKey = ([a]: [string, unknown], [b]: [string, unknown]): number => (a < b ? -1 : 1);
      const members = Symbol.iterator in value ? value : Object.entries(value).sort(byKey);
      visit(kindOfValue(value));
      for (const member of members as Iterable<unknown>) visit(member);
      stir(-1);
    }
  };
  visit(list);
  return { numbers, digest: (hash >>> 0).toString(16).padStart(8, '0') };
}
