// A filter that runs along a trace cannot work on four of its samples at once, but it can work on
// several traces. "Lanes" are eight traces side by side as doubles: one 64-byte row per sample.

import { highHalves, loadWide, lowHalves, narrow, zipHigh, zipLow } from './vectors';

export const ROW: usize = 64;

/** Lays up to eight traces, `stride` bytes apart, into lanes. Spare lanes repeat the last. */
export function toLanes(
  lanes: usize,
  first: usize,
  stride: usize,
  traces: i32,
  count: usize,
): void {
  for (let lane = 0; lane < 8; lane += 2) {
    let a = first + min(lane, traces - 1) * stride;
    let b = first + min(lane + 1, traces - 1) * stride;
    let row = lanes + lane * 8;
    for (const end = a + count * 4; a < end; a += 8, b += 8, row += 2 * ROW) {
      const pairOfA = loadWide(a);
      const pairOfB = loadWide(b);
      v128.store(row, lowHalves(pairOfA, pairOfB));
      v128.store(row, highHalves(pairOfA, pairOfB), ROW);
    }
  }
}

/** The inverse of `toLanes`. */
export function fromLanes(
  lanes: usize,
  first: usize,
  stride: usize,
  traces: i32,
  count: usize,
): void {
  for (let lane = 0; lane < traces; lane += 2) {
    let a = first + lane * stride;
    let b = first + min(lane + 1, traces - 1) * stride;
    let row = lanes + lane * 8;
    for (const end = a + count * 4; a < end; a += 16, b += 16, row += 4 * ROW) {
      const even = narrow(v128.load(row), v128.load(row, 2 * ROW));
      const odd = narrow(v128.load(row, ROW), v128.load(row, 3 * ROW));
      const early = zipLow(even, odd);
      const late = zipHigh(even, odd);
      v128.store(b, highHalves(early, late));
      v128.store(a, lowHalves(early, late));
    }
  }
}
