// Recursive filtering, on lanes.

import { ROW } from './lanes';

/** Extends both ends by `pad` rows of odd reflection, 2·d[0] − d[k]. */
export function reflectEnds(lanes: usize, count: usize, pad: usize): void {
  for (let first = lanes; first < lanes + ROW; first += 16) {
    const last = first + (count - 1) * ROW;
    const twiceFirst = f64x2.add(v128.load(first), v128.load(first));
    const twiceLast = f64x2.add(v128.load(last), v128.load(last));
    for (let away = ROW; away <= pad * ROW; away += ROW) {
      v128.store(first - away, f64x2.sub(twiceFirst, v128.load(first + away)));
      v128.store(last + away, f64x2.sub(twiceLast, v128.load(last - away)));
    }
  }
}

/**
 * Runs gain · (1 − z⁻²) / (1 + a1·z⁻¹ + a2·z⁻²) over `count` rows, forwards or (with a
 * `direction` of −1) backwards, starting from the steady state for the first value.
 */
export function bandSection(
  row: usize,
  count: i32,
  direction: i32,
  gain: f64,
  a1: f64,
  a2: f64,
): void {
  const gains = f64x2.splat(gain);
  const first = f64x2.splat(a1);
  const second = f64x2.splat(a2);
  const steady = f64x2.splat(1 / (1 + a1 + a2));
  let p1 = f64x2.mul(v128.load(row), steady);
  let q1 = f64x2.mul(v128.load(row, 16), steady);
  let r1 = f64x2.mul(v128.load(row, 32), steady);
  let s1 = f64x2.mul(v128.load(row, 48), steady);
  let p2 = p1;
  let q2 = q1;
  let r2 = r1;
  let s2 = s1;
  for (; count > 0; count--, row += direction * ROW) {
    const p = inline.always(advance(row, p1, p2, first, second, gains));
    p2 = p1;
    p1 = p;
    const q = inline.always(advance(row + 16, q1, q2, first, second, gains));
    q2 = q1;
    q1 = q;
    const r = inline.always(advance(row + 32, r1, r2, first, second, gains));
    r2 = r1;
    r1 = r;
    const s = inline.always(advance(row + 48, s1, s2, first, second, gains));
    s2 = s1;
    s1 = s;
  }
}

/** Filters one pair of values in place (direct form II), and returns the new state. */
function advance(at: usize, last: v128, older: v128, a1: v128, a2: v128, gain: v128): v128 {
  const state = f64x2.sub(f64x2.sub(v128.load(at), f64x2.mul(a2, older)), f64x2.mul(a1, last));
  v128.store(at, f64x2.mul(gain, f64x2.sub(state, older)));
  return state;
}
