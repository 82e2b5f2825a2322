import { GprError } from '@gpr/core';
import { quantile, sortedSample } from './quantile';

/** The values at the two ends of a colour map. */
export type ValueRange = readonly [low: number, high: number];

export interface ContrastOptions {
  /** 2 halves the automatic range, and so doubles the contrast. Default: 1. */
  contrast?: number;
  /** Replaces the automatic range, so that several figures share one scale. */
  range?: ValueRange;
}

/**
 * A range for radar amplitudes: centred on their median, and narrow enough to show weak echoes
 * while the direct wave saturates. It does not reach below zero if no value does, as in an envelope.
 */
export function amplitudeRange(
  values: ArrayLike<number>,
  options: ContrastOptions = {},
): ValueRange {
  checkContrast(options);
  if (options.range) return options.range;
  const [lowest, highest] = fullRange(values);
  const sorted = sortedSample(values);
  const median = quantile(sorted, 0.5) || 0;
  const departures = sorted.map((value) => Math.abs(value - median)).sort();
  const widest = Math.max(highest - median, median - lowest);
  const reach = robustReach(departures) || widest;
  const half = reach / (options.contrast ?? 1);
  const centre = Math.abs(median) < reach / 10 ? 0 : median;
  return [Math.max(centre - half, lowest < 0 ? -Infinity : 0), centre + half];
}

/** All but the strongest 1.5 %, or up to three times less if those dwarf the bulk of the values. */
function robustReach(departures: Float64Array): number {
  const strong = quantile(departures, 0.985);
  const ordinary = quantile(departures, 0.8);
  return Math.min(strong, Math.max(4 * ordinary, strong / 3));
}

/** From the least finite value to the greatest, widened if they are the same. */
export function fullRange(values: ArrayLike<number>): ValueRange {
  let [low, high] = [Infinity, -Infinity];
  for (let i = 0; i < values.length; i++) {
    const value = values[i]!;
    if (value < low && value > -Infinity) low = value;
    if (value > high && value < Infinity) high = value;
  }
  if (low < high) return [low, high];
  const only = low === high ? low : 0;
  const margin = Math.abs(only) / 10 || 1;
  return [only - margin, only + margin];
}

export function checkContrast({ contrast = 1, range = [0, 1] }: ContrastOptions): void {
  if (!(contrast > 0 && contrast < Infinity)) {
    throw new GprError('bad-parameter', `The contrast must be above 0, but is ${contrast}.`);
  }
  if (!(range[0] < range[1] && Number.isFinite(range[1] - range[0]))) {
    throw new GprError(
      'bad-parameter',
      `The range must be a lower and a higher number, but is ${range.join(' to ')}.`,
    );
  }
}
