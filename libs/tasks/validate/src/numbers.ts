import { refuse } from './faults';
import type { Parameter } from './parameter';
import { isRecord } from './records';
import { integerTypes } from './types';

export interface Complex {
  real: number;
  imaginary: number;
}

/** JSON has no literals for these, so they travel as text. */
export const nonFiniteNames: readonly unknown[] = ['NaN', 'Infinity', '-Infinity'];

/** A value of an integer type: a bigint if the type has 64 bits, else a number. */
export function toInteger(parameter: Parameter, type: string, value: unknown): number | bigint {
  if (typeof value !== 'bigint' && !Number.isFinite(value)) {
    refuse(parameter, 'type', `be a whole number${orPercentage(parameter)}`, value);
  }
  if (parameter.testExact && typeof value === 'number' && !Number.isInteger(value)) {
    refuse(parameter, 'test_exact', 'be a whole number', value);
  }
  const { bits, signed } = integerTypes.get(type)!;
  const whole = typeof value === 'bigint' ? value : BigInt(Math.trunc(value as number));
  const wrapped = signed ? BigInt.asIntN(bits, whole) : BigInt.asUintN(bits, whole);
  if (wrapped !== whole && parameter.testOverflow !== false) {
    const lowest = signed ? -(1n << BigInt(bits - 1)) : 0n;
    const highest = lowest + (1n << BigInt(bits)) - 1n;
    refuse(parameter, 'test_overflow', `fit in ${type}, ${lowest} to ${highest}`, value);
  }
  return bits === 64 ? wrapped : Number(wrapped);
}

/** A FLOAT, rounded to 32 bits, or a DOUBLE. */
export function toFloat(parameter: Parameter, type: string, value: unknown): number {
  if (typeof value !== 'number' && typeof value !== 'bigint' && !nonFiniteNames.includes(value)) {
    refuse(parameter, 'type', `be a number${orPercentage(parameter)}`, value);
  }
  const exact = Number(value);
  const rounded = type === 'FLOAT' ? Math.fround(exact) : exact;
  if (!Number.isFinite(rounded) && (Number.isFinite(exact) || typeof value === 'bigint')) {
    refuse(parameter, 'test_overflow', `fit in ${type}`, value);
  }
  return rounded;
}

/** A COMPLEX or a DCOMPLEX. A plain number is one with no imaginary part. */
export function toComplex(parameter: Parameter, type: string, value: unknown): Complex {
  const pair = typeof value === 'number' ? { real: value, imaginary: 0 } : value;
  if (!isComplexForm(pair)) refuse(parameter, 'type', 'be {"real":…,"imaginary":…}', value);
  const part = type === 'COMPLEX' ? 'FLOAT' : 'DOUBLE';
  return {
    real: toFloat(parameter, part, pair.real),
    imaginary: toFloat(parameter, part, pair.imaginary),
  };
}

export function isComplexForm(value: unknown): value is { real: unknown; imaginary: unknown } {
  return isRecord(value) && Object.keys(value).sort().join() === 'imaginary,real';
}

/** Text such as `'65 %'` in its one spelling, or `undefined` if the value is no percentage. */
export function toPercentage(parameter: Parameter, value: unknown): string | undefined {
  if (typeof value !== 'string' || !/^[-+]?(\d+(\.\d*)?|\.\d+) ?%$/.test(value)) return undefined;
  const percent = parseFloat(value);
  if (percent < 0) refuse(parameter, 'min', 'be at least 0%', value);
  if (percent > 100) refuse(parameter, 'max', 'be at most 100%', value);
  return value.replace(/[-+ ]/g, '');
}

/** Checks `min` and `max`. NaN is inside no range. */
export function checkRange(parameter: Parameter, type: string, value: number | bigint): void {
  const { min, max, inclusiveMin = true, inclusiveMax = true, unit } = parameter;
  // A FLOAT has been rounded, so its bounds are too: 0.1 is within a maximum of 0.1.
  const bound = (limit: number | bigint): number | bigint =>
    type === 'FLOAT' ? Math.fround(Number(limit)) : limit;
  const shown = type === 'FLOAT' ? shortestFloat(Number(value)) : value;
  const suffix = unit === undefined ? '' : ` ${unit}`;
  if (min !== undefined && !(inclusiveMin ? value >= bound(min) : value > bound(min))) {
    refuse(parameter, 'min', `be ${inclusiveMin ? 'at least' : 'above'} ${min}${suffix}`, shown);
  }
  if (max !== undefined && !(inclusiveMax ? value <= bound(max) : value < bound(max))) {
    refuse(parameter, 'max', `be ${inclusiveMax ? 'at most' : 'below'} ${max}${suffix}`, shown);
  }
}

/** The number with the fewest digits that is the same FLOAT: 0.1, not 0.10000000149011612. */
export function shortestFloat(value: number): number {
  const single = Math.fround(value);
  if (single === 0 || !Number.isFinite(single)) return single;
  for (let digits = 1; ; digits++) {
    const short = Number(single.toPrecision(digits));
    if (Math.fround(short) === single) return short;
  }
}

function orPercentage({ allowPercent }: Parameter): string {
  return allowPercent ? ' or a percentage' : '';
}
