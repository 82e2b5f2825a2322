// Sample-by-sample arithmetic on traces of `count` float32 values. A trace is padded to a multiple
// of eight, and the loops may write anything into that padding. The busiest take two vectors a turn,
// since the engine does not unroll them.

import { loadWide } from './vectors';

/** Subtracts a double, as two floats so that a large offset leaves no rounding behind. */
export function subtractConstant(trace: usize, count: usize, value: f64): void {
  const high = f32x4.splat(<f32>value);
  const low = f32x4.splat(<f32>(value - <f64>(<f32>value)));
  for (const end = trace + count * 4; trace < end; trace += 16) {
    v128.store(trace, f32x4.sub(f32x4.sub(v128.load(trace), high), low));
  }
}

/** Multiplies by `gains`, whose padding is 0. Returns whether any result is infinite. */
export function multiply(trace: usize, gains: usize, count: usize): bool {
  const unsigned = i32x4.splat(i32.MAX_VALUE);
  let largest = f32x4.splat(0);
  for (const end = trace + count * 4; trace < end; trace += 32, gains += 32) {
    const low = f32x4.mul(v128.load(trace), v128.load(gains));
    const high = f32x4.mul(v128.load(trace, 16), v128.load(gains, 16));
    v128.store(trace, low);
    v128.store(trace, high, 16);
    largest = f32x4.pmax(f32x4.pmax(largest, v128.and(low, unsigned)), v128.and(high, unsigned));
  }
  return v128.any_true(f32x4.eq(largest, f32x4.splat(Infinity)));
}

/** Moves each value towards `centre` by `step`, and no further than `centre`. */
export function shrinkTowards(trace: usize, count: usize, centre: f32, step: f32): void {
  const centres = f32x4.splat(centre);
  const steps = f32x4.splat(step);
  for (const end = trace + count * 4; trace < end; trace += 32) {
    v128.store(trace, shrunk(v128.load(trace), centres, steps));
    v128.store(trace, shrunk(v128.load(trace, 16), centres, steps), 16);
  }
}

function shrunk(values: v128, centres: v128, steps: v128): v128 {
  return f32x4.pmax(f32x4.pmin(centres, f32x4.add(values, steps)), f32x4.sub(values, steps));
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
