// A "quad" is four traces side by side as floats: one vector per sample.

import { highHalves, lowHalves, zipHigh, zipLow } from './vectors';

/** Writes four vectors to four places, with rows and columns exchanged. */
export function storeTransposed(
  a: v128,
  b: v128,
  c: v128,
  d: v128,
  to0: usize,
  to1: usize,
  to2: usize,
  to3: usize,
): void {
  const abLow = zipLow(a, b);
  const cdLow = zipLow(c, d);
  const abHigh = zipHigh(a, b);
  const cdHigh = zipHigh(c, d);
  v128.store(to3, highHalves(abHigh, cdHigh));
  v128.store(to2, lowHalves(abHigh, cdHigh));
  v128.store(to1, highHalves(abLow, cdLow));
  v128.store(to0, lowHalves(abLow, cdLow));
}

/** Exchanges rows and columns of four consecutive vectors. */
export function transposeFour(
  from: usize,
  step: usize,
  to0: usize,
  to1: usize,
  to2: usize,
  to3: usize,
): void {
  const a = v128.load(from);
  const b = v128.load(from + step);
  const c = v128.load(from + 2 * step);
  const d = v128.load(from + 3 * step);
  inline.always(storeTransposed(a, b, c, d, to0, to1, to2, to3));
}

/**
 * Lays up to four traces, `stride` bytes apart, into a quad whose vectors are `step` bytes apart.
 * Spare lanes repeat the last trace. `count` is rounded up to four.
 */
export function toQuad(
  quad: usize,
  step: usize,
  first: usize,
  stride: usize,
  traces: i32,
  count: usize,
): void {
  const second = min(1, traces - 1) * stride;
  const third = min(2, traces - 1) * stride;
  const fourth = min(3, traces - 1) * stride;
  for (let at = first; at < first + count * 4; at += 16, quad += 4 * step) {
    const a = v128.load(at);
    const b = v128.load(at + second);
    const c = v128.load(at + third);
    const d = v128.load(at + fourth);
    inline.always(storeTransposed(a, b, c, d, quad, quad + step, quad + 2 * step, quad + 3 * step));
  }
}

/** The inverse of `toQuad`. */
export function fromQuad(
  quad: usize,
  step: usize,
  first: usize,
  stride: usize,
  traces: i32,
  count: usize,
): void {
  const second = min(1, traces - 1) * stride;
  const third = min(2, traces - 1) * stride;
  const fourth = min(3, traces - 1) * stride;
  for (let at = first; at < first + count * 4; at += 16, quad += 4 * step) {
    inline.always(transposeFour(quad, step, at, at + second, at + third, at + fourth));
  }
}
