// The classic steps, on a run of `traces` traces that are `stride` bytes apart. They are so quick
// that a call for each trace, and compiling the JavaScript that made it, would double their time.

import { deviation, mean, peak } from './statistics';
import { slideSum, subtractMean } from './sums';
import { multiply, shrinkTowards, subtractConstant } from './traces';
import { peakIfWhole, slideWhole } from './whole-sums';

/** Moves each value towards its trace's mean by the deviation of the samples from `tail` on. */
export function suppressNoise(
  trace: usize,
  stride: usize,
  traces: i32,
  count: usize,
  tail: usize,
): void {
  for (; traces > 0; traces--, trace += stride) {
    const noise = deviation(trace + tail * 4, count - tail);
    shrinkTowards(trace, count, <f32>mean(trace, count), <f32>noise);
  }
}

/** Subtracts from each trace the mean of its samples from `tail` on. */
export function subtractTailMean(
  trace: usize,
  stride: usize,
  traces: i32,
  count: usize,
  tail: usize,
): void {
  for (; traces > 0; traces--, trace += stride) {
    subtractConstant(trace, count, mean(trace + tail * 4, count - tail));
  }
}

/** Multiplies each trace by `gains`. Returns whether any result is infinite. */
export function applyGain(
  trace: usize,
  stride: usize,
  traces: i32,
  count: usize,
  gains: usize,
): bool {
  let infinite = false;
  for (; traces > 0; traces--, trace += stride)
    infinite = multiply(trace, gains, count) || infinite;
  return infinite;
}

/** The largest magnitude if all values are whole numbers, and otherwise infinity. */
export function wholePeak(trace: usize, stride: usize, traces: i32, count: usize): f32 {
  let largest: f32 = 0;
  for (; traces > 0; traces--, trace += stride) largest = max(largest, peakIfWhole(trace, count));
  return largest;
}

/** Runs `slideWhole` for each trace, with a window that holds `length` traces throughout. */
export function slideWholeRun(
  to: usize,
  trace: usize,
  sum: usize,
  entering: usize,
  leaving: usize,
  stride: usize,
  traces: usize,
  count: usize,
  length: f32,
): void {
  for (let at: usize = 0; at < traces * stride; at += stride) {
    slideWhole(to + at, trace + at, sum, entering + at, leaving + at, count, length);
  }
}

/** The same as `slideWholeRun` for any finite values, with the sum in doubles. */
export function slideRun(
  to: usize,
  trace: usize,
  sum: usize,
  entering: usize,
  leaving: usize,
  stride: usize,
  traces: usize,
  count: usize,
  length: f64,
): void {
  for (let at: usize = 0; at < traces * stride; at += stride) {
    slideSum(sum, entering + at, leaving + at, count);
    subtractMean(to + at, trace + at, sum, count, length);
  }
}

/** Writes each trace's peak, as a float. */
export function listPeaks(trace: usize, stride: usize, traces: i32, count: usize, to: usize): void {
  for (; traces > 0; traces--, trace += stride, to += 4) store<f32>(to, peak(trace, count));
}
