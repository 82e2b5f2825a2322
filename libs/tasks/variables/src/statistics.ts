import type { Complex } from '@tasks/validate';
import { VariableError } from './errors';

export type Numeric = number | bigint | Complex;

/** The innermost elements of a scalar, nested arrays or typed arrays. */
export function flatten(value: unknown): unknown[] {
  if (ArrayBuffer.isView(value)) return Array.from(value as Float64Array);
  return Array.isArray(value) ? value.flatMap(flatten) : [value];
}

/** Exact for 64-bit integers, and summed in doubles otherwise. */
export function total(value: unknown): Numeric {
  const numbers = numbersOf(value);
  if (numbers.some(isComplex)) {
    const sum = (part: keyof Complex): number =>
      total((numbers as Complex[]).map((number) => number[part])) as number;
    return { real: sum('real'), imaginary: sum('imaginary') };
  }
  const reals = numbers as (number | bigint)[];
  const isWhole = (number: number | bigint): boolean => Number.isInteger(Number(number));
  return reals.some((number) => typeof number === 'bigint') && reals.every(isWhole)
    ? reals.reduce<bigint>((sum, number) => sum + BigInt(number), 0n)
    : reals.reduce<number>((sum, number) => sum + Number(number), 0);
}

export function mean(value: unknown): number | Complex {
  const [sum, count] = [total(value), flatten(value).length];
  if (!isComplex(sum)) return Number(sum) / count;
  return { real: sum.real / count, imaginary: sum.imaginary / count };
}

export function min(value: unknown): Numeric {
  return extreme(value, (a, b) => a < b);
}

export function max(value: unknown): Numeric {
  return extreme(value, (a, b) => a > b);
}

type Size = number | bigint;

/** Complex numbers compare by magnitude. A NaN anywhere is the result. */
function extreme(value: unknown, beats: (a: Size, b: Size) => boolean): Numeric {
  const numbers = numbersOf(value);
  if (numbers.length === 0) throw new VariableError('An empty array has no min or max.');
  const size = (number: Numeric): Size =>
    isComplex(number) ? Math.hypot(number.real, number.imaginary) : number;
  return numbers.reduce((best, number) =>
    Number.isNaN(size(number)) || beats(size(number), size(best)) ? number : best,
  );
}

function numbersOf(value: unknown): Numeric[] {
  return flatten(value).map((item) => (typeof item === 'boolean' ? Number(item) : item) as Numeric);
}

function isComplex(number: Numeric): number is Complex {
  return typeof number === 'object';
}
