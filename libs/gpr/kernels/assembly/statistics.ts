// Figures over exactly `count` float32 values, accumulated in doubles.

import { addDoubles, loadWide } from './vectors';

export function mean(values: usize, count: usize): f64 {
  const end = values + count * 4;
  let a = f64x2.splat(0);
  let b = a;
  let c = a;
  let d = a;
  for (; values + 32 <= end; values += 32) {
    a = f64x2.add(a, loadWide(values));
    b = f64x2.add(b, loadWide(values + 8));
    c = f64x2.add(c, loadWide(values + 16));
    d = f64x2.add(d, loadWide(values + 24));
  }
  let sum = addDoubles(f64x2.add(f64x2.add(a, b), f64x2.add(c, d)));
  for (; values < end; values += 4) sum += load<f32>(values);
  return sum / <f64>count;
}

/** The standard deviation, with n − 1; 0 for a single value. */
export function deviation(values: usize, count: usize): f64 {
  if (count < 2) return 0;
  const centre = mean(values, count);
  const centres = f64x2.splat(centre);
  const end = values + count * 4;
  let a = f64x2.splat(0);
  let b = a;
  for (; values + 16 <= end; values += 16) {
    const low = f64x2.sub(loadWide(values), centres);
    const high = f64x2.sub(loadWide(values + 8), centres);
    a = f64x2.add(a, f64x2.mul(low, low));
    b = f64x2.add(b, f64x2.mul(high, high));
  }
  let squares = addDoubles(f64x2.add(a, b));
  for (; values < end; values += 4) {
    const excess = load<f32>(values) - centre;
    squares += excess * excess;
  }
  return sqrt(squares / <f64>(count - 1));
}

/** The largest magnitude. It is not finite if any value is not. */
export function peak(values: usize, count: usize): f32 {
  // Without its sign, a float orders as an integer does, with NaN above infinity.
  const end = values + count * 4;
  const unsigned = i32x4.splat(i32.MAX_VALUE);
  let a = i32x4.splat(0);
  let b = a;
  for (; values + 32 <= end; values += 32) {
    a = i32x4.max_s(a, v128.and(v128.load(values), unsigned));
    b = i32x4.max_s(b, v128.and(v128.load(values, 16), unsigned));
  }
  a = i32x4.max_s(a, b);
  a = i32x4.max_s(a, i32x4.shuffle(a, a, 2, 3, 0, 1));
  let largest = max(i32x4.extract_lane(a, 0), i32x4.extract_lane(a, 1));
  for (; values < end; values += 4) largest = max(largest, load<i32>(values) & i32.MAX_VALUE);
  return reinterpret<f32>(largest);
}

/** The median of finite values. `scratch` holds `count` of them, rounded up to eight. */
export function median(values: usize, count: usize, scratch: usize): f64 {
  const bytes = count * 4;
  for (let at: usize = 0; at < bytes; at += 4) {
    store<i32>(scratch + at, orderedBits(load<i32>(values + at)));
  }
  for (let at = bytes; at & 31; at += 4) store<i32>(scratch + at, i32.MAX_VALUE);
  const upper = keyOfRank(scratch, bytes, <i32>count / 2);
  const lower = count & 1 ? upper : keyOfRank(scratch, bytes, <i32>count / 2 - 1);
  return (<f64>reinterpret<f32>(orderedBits(lower)) + reinterpret<f32>(orderedBits(upper))) / 2;
}

/** Maps a float's bits to an integer that sorts as the float does, and back again. */
function orderedBits(bits: i32): i32 {
  return bits ^ ((bits >> 31) & i32.MAX_VALUE);
}

/** The key of a given rank, found a bit at a time: counting has no branches to mispredict. */
function keyOfRank(keys: usize, bytes: usize, rank: i32): i32 {
  let found = i32.MIN_VALUE;
  for (let bit: u32 = 1 << 31; bit; bit >>= 1) {
    const candidate = i32x4.splat(found + bit);
    let a = i32x4.splat(0);
    let b = a;
    for (let at = keys; at < keys + bytes; at += 32) {
      a = i32x4.sub(a, i32x4.lt_s(v128.load(at), candidate));
      b = i32x4.sub(b, i32x4.lt_s(v128.load(at, 16), candidate));
    }
    a = i32x4.add(a, b);
    a = i32x4.add(a, i32x4.shuffle(a, a, 2, 3, 0, 1));
    if (i32x4.extract_lane(a, 0) + i32x4.extract_lane(a, 1) <= rank) found += bit;
  }
  return found;
}
