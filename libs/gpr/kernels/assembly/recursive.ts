// Recursive filtering, on lanes.

import { ROW } from './lanes';
import { rounded } from './vectors';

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
 * Runs (1 − z⁻²) / (1 + a1·z⁻¹ + a2·z⁻²) over `count` rows, forwards or (with a `direction` of −1)
 * backwards, from the steady state for the first value. An odd count spoils one row more.
 */
export function bandSection(row: usize, count: i32, direction: i32, a1: f64, a2: f64): void {
  const first = f64x2.splat(a1);
  const second = f64x2.splat(a2);
  const steady = f64x2.splat(1 / (1 + a1 + a2));
  let p = f64x2.mul(v128.load(row), steady);
  let q = f64x2.mul(v128.load(row, 16), steady);
  let r = f64x2.mul(v128.load(row, 32), steady);
  let s = f64x2.mul(v128.load(row, 48), steady);
  let pOlder = p;
  let qOlder = q;
  let rOlder = r;
  let sOlder = s;
  // Two rows a turn, in which each pair of states changes places twice and so is never moved.
  for (const step = direction * ROW; count > 0; count -= 2, row += 2 * step) {
    pOlder = inline.always(advance(row, p, pOlder, first, second));
    qOlder = inline.always(advance(row + 16, q, qOlder, first, second));
    rOlder = inline.always(advance(row + 32, r, rOlder, first, second));
    sOlder = inline.always(advance(row + 48, s, sOlder, first, second));
    const next = row + step;
    p = inline.always(advance(next, pOlder, p, first, second));
    q = inline.always(advance(next + 16, qOlder, q, first, second));
    r = inline.always(advance(next + 32, rOlder, r, first, second));
    s = inline.always(advance(next + 48, sOlder, s, first, second));
  }
}

/** Filters one pair of values in place (direct form II), and returns the new state. */
function advance(at: usize, last: v128, older: v128, a1: v128, a2: v128): v128 {
  const state = f64x2.sub(f64x2.sub(v128.load(at), f64x2.mul(a2, older)), f64x2.mul(a1, last));
  v128.store(at, f64x2.sub(state, older));
  return state;
}

/** Multiplies by `factor`, and rounds to floats. */
export function scaleLanes(row: usize, count: usize, factor: f64): void {
  const factors = f64x2.splat(factor);
  for (const end = row + count * ROW; row < end; row += ROW) {
    v128.store(row, rounded(f64x2.mul(v128.load(row), factors)));
    v128.store(row, rounded(f64x2.mul(v128.load(row, 16), factors)), 16);
    v128.store(row, rounded(f64x2.mul(v128.load(row, 32), factors)), 32);
    v128.store(row, rounded(f64x2.mul(v128.load(row, 48), factors)), 48);
  }
}
