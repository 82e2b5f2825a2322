// Instruments record whole counts, and floats add those exactly up to 2²⁴. While that holds, these
// loops give the very same bits as those in sums.ts, in a third of the time.

/** The largest magnitude if all `count` values are whole numbers, and otherwise infinity. */
export function peakIfWhole(values: usize, count: usize): f32 {
  const end = values + count * 4;
  const unsigned = i32x4.splat(i32.MAX_VALUE);
  let peaks = i32x4.splat(0);
  let fractions = peaks;
  for (; values + 32 <= end; values += 32) {
    const low = v128.and(v128.load(values), unsigned);
    const high = v128.and(v128.load(values, 16), unsigned);
    peaks = i32x4.max_s(peaks, i32x4.max_s(low, high));
    const changed = v128.or(v128.xor(low, f32x4.floor(low)), v128.xor(high, f32x4.floor(high)));
    fractions = v128.or(fractions, changed);
  }
  if (v128.any_true(fractions)) return Infinity;
  peaks = i32x4.max_s(peaks, i32x4.shuffle(peaks, peaks, 2, 3, 0, 1));
  let largest = reinterpret<f32>(max(i32x4.extract_lane(peaks, 0), i32x4.extract_lane(peaks, 1)));
  for (; values < end; values += 4) {
    const size = abs(load<f32>(values));
    largest = size == floor(size) ? max(largest, size) : Infinity;
  }
  return isNaN(largest) ? Infinity : largest;
}

/** Slides a sum of floats, which then holds so many `traces`, and writes `trace` less their mean. */
export function slideWhole(
  to: usize,
  trace: usize,
  sum: usize,
  entering: usize,
  leaving: usize,
  count: usize,
  traces: f32,
): void {
  const counts = f32x4.splat(traces);
  for (let at: usize = 0; at < count * 4; at += 32) {
    const added = entering + at;
    const removed = leaving + at;
    const total = sum + at;
    const low = f32x4.add(v128.load(total), f32x4.sub(v128.load(added), v128.load(removed)));
    const high = f32x4.add(
      v128.load(total, 16),
      f32x4.sub(v128.load(added, 16), v128.load(removed, 16)),
    );
    v128.store(total, low);
    v128.store(total, high, 16);
    v128.store(to + at, lessMean(v128.load(trace + at), low, counts));
    v128.store(to + at, lessMean(v128.load(trace + at, 16), high, counts), 16);
  }
}

function lessMean(values: v128, sums: v128, counts: v128): v128 {
  return f32x4.div(f32x4.sub(f32x4.mul(values, counts), sums), counts);
}
