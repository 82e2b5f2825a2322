// The loops of Kirchhoff migration. They work on an upright panel, one row per sample, so that a
// vector holds four neighbouring traces and all four use the same travel time and weight.

/** Bytes in a term: the offsets of its left and right traces, and the weights of two rows. */
const TERM: usize = 16;

/**
 * Lists the terms of the diffraction curve with its apex at `apex`, and returns how many there are.
 * Times are in samples, and the panel's first row is at `firstRow`. `moveout` is the time that one
 * trace spacing adds sideways; `weights` has a double for each distance up to `reach` traces.
 */
export function listTerms(
  terms: usize,
  apex: f64,
  firstRow: f64,
  lastRow: f64,
  pitch: i32,
  moveout: f64,
  weights: usize,
  reach: i32,
): i32 {
  if (apex <= 0) return 0;
  let away = 0;
  for (; away <= reach; away++, terms += TERM, weights += 8) {
    const sideways = moveout * away;
    const time = sqrt(apex * apex + sideways * sideways);
    if (time > lastRow) break;
    const row = floor(time - firstRow);
    const share = time - firstRow - row;
    const weight = (load<f64>(weights) * apex) / (time * sqrt(time));
    store<i32>(terms, <i32>row * pitch - away * 4);
    store<i32>(terms, <i32>row * pitch + away * 4, 4);
    store<f32>(terms, <f32>(weight * (1 - share)), 8);
    store<f32>(terms, <f32>(weight * share), 12);
  }
  return away;
}

/** Sums the terms for `traces` traces (rounded up to 16), of which the first is at `panel`. */
export function sumTerms(
  to: usize,
  panel: usize,
  pitch: usize,
  traces: usize,
  terms: usize,
  count: usize,
): void {
  for (const end = to + traces * 4; to < end; to += 64, panel += 64) {
    let a = f32x4.splat(0);
    let b = a;
    let c = a;
    let d = a;
    for (let term = terms; term < terms + count * TERM; term += TERM) {
      const left = panel + load<usize>(term);
      const right = panel + load<usize>(term, 4);
      const leftBelow = left + pitch;
      const rightBelow = right + pitch;
      const weight = v128.load32_splat(term, 8);
      const below = v128.load32_splat(term, 12);
      a = add(a, v128.load(left), v128.load(right), weight);
      b = add(b, v128.load(left, 16), v128.load(right, 16), weight);
      c = add(c, v128.load(left, 32), v128.load(right, 32), weight);
      d = add(d, v128.load(left, 48), v128.load(right, 48), weight);
      a = add(a, v128.load(leftBelow), v128.load(rightBelow), below);
      b = add(b, v128.load(leftBelow, 16), v128.load(rightBelow, 16), below);
      c = add(c, v128.load(leftBelow, 32), v128.load(rightBelow, 32), below);
      d = add(d, v128.load(leftBelow, 48), v128.load(rightBelow, 48), below);
    }
    v128.store(to, a);
    v128.store(to, b, 16);
    v128.store(to, c, 32);
    v128.store(to, d, 48);
  }
}

function add(sum: v128, left: v128, right: v128, weight: v128): v128 {
  return f32x4.add(sum, f32x4.mul(f32x4.add(left, right), weight));
}
