// Filters over the window of samples i − half … i + half, on lanes.
//
// The lanes need `half` free rows before them and 3 × half + 2 after. `sums` holds
// count + 2 × half + 1 rows.

import { ROW } from './lanes';
import { highHalves, narrow, rounded } from './vectors';

/** Subtracts each window's mean from its middle sample. */
export function subtractWindowMean(lanes: usize, sums: usize, count: i32, half: i32): void {
  inline.always(sumWindows(lanes, sums, count, half, false));
  for (let i = 0; i < count; i++, lanes += ROW, sums += ROW) {
    const present = <f64>presentIn(i, count, half);
    const counts = f64x2.splat(present);
    const shares = f64x2.splat(1 / present);
    v128.store(lanes, lessMean(v128.load(lanes), v128.load(sums), counts, shares));
    v128.store(lanes, lessMean(v128.load(lanes, 16), v128.load(sums, 16), counts, shares), 16);
    v128.store(lanes, lessMean(v128.load(lanes, 32), v128.load(sums, 32), counts, shares), 32);
    v128.store(lanes, lessMean(v128.load(lanes, 48), v128.load(sums, 48), counts, shares), 48);
  }
}

/**
 * Divides each sample by its window's rms, or by `floor` × its trace's peak if that is more.
 * `scales` gets 1 / peak for each lane: relative to its peak a trace's power fits a float, whose
 * roots and quotients are far quicker.
 */
export function divideByWindowRms(
  lanes: usize,
  sums: usize,
  count: i32,
  half: i32,
  scales: usize,
  floor: f32,
): void {
  storeInversePeaks(scales, lanes, count);
  inline.always(sumWindows(lanes, sums, count, half, true));
  const lowest = f32x4.splat(floor * floor);
  for (let i = 0; i < count; i++, lanes += ROW, sums += ROW) {
    const share = f32x4.splat(1 / <f32>presentIn(i, count, half));
    inline.always(divideFour(lanes, sums, scales, share, lowest));
    inline.always(divideFour(lanes + 32, sums + 32, scales + 32, share, lowest));
  }
}

function storeInversePeaks(to: usize, row: usize, count: i32): void {
  // The least float above 0 stands in for the peak of a trace of zeros.
  let a = f64x2.splat(f32.MIN_VALUE);
  let b = a;
  let c = a;
  let d = a;
  for (const end = row + count * ROW; row < end; row += ROW) {
    a = largerFinite(a, v128.load(row));
    b = largerFinite(b, v128.load(row, 16));
    c = largerFinite(c, v128.load(row, 32));
    d = largerFinite(d, v128.load(row, 48));
  }
  const one = f64x2.splat(1);
  v128.store(to, f64x2.div(one, a));
  v128.store(to, f64x2.div(one, b), 16);
  v128.store(to, f64x2.div(one, c), 32);
  v128.store(to, f64x2.div(one, d), 48);
}

function largerFinite(peak: v128, values: v128): v128 {
  const size = v128.and(values, i64x2.splat(i64.MAX_VALUE));
  // Infinity less itself is NaN, which the maximum passes over.
  return f64x2.pmax(peak, f64x2.add(size, f64x2.sub(size, size)));
}

function divideFour(row: usize, sums: usize, scales: usize, share: v128, lowest: v128): void {
  const low = v128.load(scales);
  const high = v128.load(scales, 16);
  const values = narrow(f64x2.mul(v128.load(row), low), f64x2.mul(v128.load(row, 16), high));
  const energy = narrow(
    f64x2.mul(f64x2.mul(v128.load(sums), low), low),
    f64x2.mul(f64x2.mul(v128.load(sums, 16), high), high),
  );
  const result = f32x4.div(values, f32x4.sqrt(f32x4.pmax(f32x4.mul(energy, share), lowest)));
  v128.store(row, f64x2.promote_low_f32x4(result));
  v128.store(row, f64x2.promote_low_f32x4(highHalves(result, result)), 16);
}

/**
 * Sums each window as the tail of one block plus the head of the next (van Herk's method).
 * Nothing is ever subtracted, so a strong or missing value leaves no mark outside its window.
 */
function sumWindows(lanes: usize, sums: usize, count: i32, half: i32, squared: bool): void {
  const length = <usize>(2 * half + 1) * ROW;
  const start = lanes - half * ROW;
  memory.fill(start, 0, half * ROW);
  memory.fill(lanes + count * ROW, 0, (3 * half + 2) * ROW);
  const toSums = sums - start;
  for (let block = start; block < start + count * ROW; block += length) {
    let a = f64x2.splat(0);
    let b = a;
    let c = a;
    let d = a;
    for (let row = block + length - ROW; row >= block; row -= ROW) {
      v128.store(row + toSums, (a = addTerm(a, v128.load(row), squared)));
      v128.store(row + toSums, (b = addTerm(b, v128.load(row, 16), squared)), 16);
      v128.store(row + toSums, (c = addTerm(c, v128.load(row, 32), squared)), 32);
      v128.store(row + toSums, (d = addTerm(d, v128.load(row, 48), squared)), 48);
    }
    a = b = c = d = f64x2.splat(0);
    let sum = block + toSums + ROW;
    for (let row = block + length; sum < block + toSums + length; row += ROW, sum += ROW) {
      a = addTerm(a, v128.load(row), squared);
      b = addTerm(b, v128.load(row, 16), squared);
      c = addTerm(c, v128.load(row, 32), squared);
      d = addTerm(d, v128.load(row, 48), squared);
      v128.store(sum, f64x2.add(v128.load(sum), a));
      v128.store(sum, f64x2.add(v128.load(sum, 16), b), 16);
      v128.store(sum, f64x2.add(v128.load(sum, 32), c), 32);
      v128.store(sum, f64x2.add(v128.load(sum, 48), d), 48);
    }
  }
}

function addTerm(sum: v128, value: v128, squared: bool): v128 {
  return f64x2.add(sum, squared ? f64x2.mul(value, value) : value);
}

function lessMean(value: v128, sum: v128, counts: v128, shares: v128): v128 {
  return rounded(f64x2.mul(f64x2.sub(f64x2.mul(value, counts), sum), shares));
}

/** How many samples of a window lie inside the trace. */
function presentIn(i: i32, count: i32, half: i32): i32 {
  return min(i + half, count - 1) - max(i - half, 0) + 1;
}
