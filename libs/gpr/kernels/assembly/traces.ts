// Sample-by-sample arithmetic on traces of `count` float32 values. A trace is padded to a whole
// number of vectors, and the loops may write anything into that padding.

import { loadWide } from './vectors';

/** Subtracts a double, as two floats so that a large offset leaves no rounding behind. */
export function subtractConstant(trace: usize, count: usize, value: f64): void {
  const high = f32x4.splat(<f32>value);
  const low = f32x4.splat(<f32>(value - <f64>(<f32>value)));
  for (const end = trace + count * 4; trace < end; trace += 16) {
    v128.store(trace, f32x4.sub(f32x4.sub(v128.load(trace), high), low));
  }
}

/** Multiplies by `gains`, whose padding is 0. Returns whether a finite value overflowed. */
export function multiply(trace: usize, gains: usize, count: usize): bool {
  const infinity = f32x4.splat(Infinity);
  let overflowed = i32x4.splat(0);
  for (const end = trace + count * 4; trace < end; trace += 16, gains += 16) {
    const before = v128.load(trace);
    const after = f32x4.mul(before, v128.load(gains));
    const wasFinite = f32x4.lt(f32x4.abs(before), infinity);
    const isFinite = f32x4.lt(f32x4.abs(after), infinity);
    overflowed = v128.or(overflowed, v128.andnot(wasFinite, isFinite));
    v128.store(trace, after);
  }
  return v128.any_true(overflowed);
}

/** Moves each value towards `centre` by `step`, and no further than `centre`. */
export function shrinkTowards(trace: usize, count: usize, centre: f32, step: f32): void {
  const centres = f32x4.splat(centre);
  const steps = f32x4.splat(step);
  for (const end = trace + count * 4; trace < end; trace += 16) {
    const values = v128.load(trace);
    const capped = f32x4.pmin(centres, f32x4.add(values, steps));
    v128.store(trace, f32x4.pmax(capped, f32x4.sub(values, steps)));
  }
}

/** Interpolates: `share` 0 gives `first` and 1 gives `second`. Writes exactly `count` values. */
export function blend(to: usize, first: usize, second: usize, count: usize, share: f32): void {
  if (share == 0) {
    memory.copy(to, first, count * 4);
    return;
  }
  const shares = f32x4.splat(share);
  const end = to + count * 4;
  for (; to + 16 <= end; to += 16, first += 16, second += 16) {
    const from = v128.load(first);
    v128.store(to, f32x4.add(from, f32x4.mul(shares, f32x4.sub(v128.load(second), from))));
  }
  for (; to < end; to += 4, first += 4, second += 4) {
    store<f32>(to, load<f32>(first) + share * (load<f32>(second) - load<f32>(first)));
  }
}

/** Reads `from` at each of `count` fractional sample numbers (doubles); a negative one gives 0. */
export function resample(to: usize, from: usize, positions: usize, count: usize): void {
  for (const end = to + count * 4; to < end; to += 4, positions += 8) {
    const position = load<f64>(positions);
    let value: f32 = 0;
    if (position >= 0) {
      const sample = from + <usize>position * 4;
      const share = <f32>(position - floor(position));
      value = load<f32>(sample);
      if (share > 0) value += share * (load<f32>(sample, 4) - value);
    }
    store<f32>(to, value);
  }
}

/** Replaces `trace` by √(trace² + other²), in doubles so that the squares cannot overflow. */
export function modulus(trace: usize, other: usize, count: usize): void {
  for (const end = trace + count * 4; trace < end; trace += 8, other += 8) {
    const real = loadWide(trace);
    const imaginary = loadWide(other);
    const power = f64x2.add(f64x2.mul(real, real), f64x2.mul(imaginary, imaginary));
    v128.store64_lane(trace, f32x4.demote_f64x2_zero(f64x2.sqrt(power)), 0);
  }
}
