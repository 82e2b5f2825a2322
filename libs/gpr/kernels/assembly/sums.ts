// A sum of traces, sample by sample: `count` doubles, padded as the traces are.

import { loadWide, narrow } from './vectors';

/** Adds one trace to the sum, and takes another out. */
export function slideSum(sum: usize, entering: usize, leaving: usize, count: usize): void {
  for (const end = sum + count * 8; sum < end; sum += 32, entering += 16, leaving += 16) {
    const low = f64x2.sub(loadWide(entering), loadWide(leaving));
    const high = f64x2.sub(loadWide(entering + 8), loadWide(leaving + 8));
    v128.store(sum, f64x2.add(v128.load(sum), low));
    v128.store(sum, f64x2.add(v128.load(sum, 16), high), 16);
  }
}

/** Writes `trace` less the mean of the `traces` that are in the sum. */
export function subtractMean(to: usize, trace: usize, sum: usize, count: usize, traces: f64): void {
  // A product with the reciprocal would leave a residue where all traces are equal.
  const counts = f64x2.splat(traces);
  const shares = f64x2.splat(1 / traces);
  for (const end = to + count * 4; to < end; to += 16, trace += 16, sum += 32) {
    const low = f64x2.sub(f64x2.mul(loadWide(trace), counts), v128.load(sum));
    const high = f64x2.sub(f64x2.mul(loadWide(trace + 8), counts), v128.load(sum, 16));
    v128.store(to, narrow(f64x2.mul(low, shares), f64x2.mul(high, shares)));
  }
}

/** Writes the mean of the `traces` that are in the sum. */
export function storeMean(to: usize, sum: usize, count: usize, traces: f64): void {
  const shares = f64x2.splat(1 / traces);
  for (const end = to + count * 4; to < end; to += 16, sum += 32) {
    const low = f64x2.mul(v128.load(sum), shares);
    v128.store(to, narrow(low, f64x2.mul(v128.load(sum, 16), shares)));
  }
}
