// Float32 to stored integers: times `scale`, rounded and clamped. NaN becomes 0.
// Loops work in whole vectors, so they read and write up to seven values past the end.

export function encodeInt16(from: usize, to: usize, count: usize, scale: f32): void {
  const scales = f32x4.splat(scale);
  for (const end = from + count * 4; from < end; from += 32, to += 16) {
    const low = scaleAndRound(v128.load(from), scales);
    const high = scaleAndRound(v128.load(from, 16), scales);
    v128.store(to, i16x8.narrow_i32x4_s(low, high));
  }
}

export function encodeInt32(from: usize, to: usize, count: usize, scale: f32): void {
  const scales = f32x4.splat(scale);
  for (const end = from + count * 4; from < end; from += 16, to += 16) {
    v128.store(to, scaleAndRound(v128.load(from), scales));
  }
}

function scaleAndRound(values: v128, scales: v128): v128 {
  return i32x4.trunc_sat_f32x4_s(f32x4.nearest(f32x4.mul(values, scales)));
}

/**
 * Folds `count` values, a multiple of 4, into four vectors at `summary`: the lowest and the highest
 * finite value, and masks of the lanes that met a fraction and that met a value that is not finite.
 */
export function summariseValues(from: usize, count: usize, summary: usize): void {
  let lowest = v128.load(summary);
  let highest = v128.load(summary, 16);
  let fractional = v128.load(summary, 32);
  let notFinite = v128.load(summary, 48);
  for (const end = from + count * 4; from < end; from += 16) {
    const raw = v128.load(from);
    const finite = f32x4.lt(f32x4.abs(raw), f32x4.splat(Infinity));
    const values = v128.and(raw, finite);
    lowest = f32x4.pmin(lowest, values);
    highest = f32x4.pmax(highest, values);
    fractional = v128.or(fractional, f32x4.ne(values, f32x4.nearest(values)));
    notFinite = v128.or(notFinite, v128.not(finite));
  }
  v128.store(summary, lowest);
  v128.store(summary, highest, 16);
  v128.store(summary, fractional, 32);
  v128.store(summary, notFinite, 48);
}
