// The loops of Kirchhoff migration. They work on an upright panel, one row per sample, so that a
// vector holds four neighbouring traces and all four use the same travel time and weight.
//
// Distances are taken a band at a time. Then all that one strip of the image needs of the panel
// stays in the fastest cache from one row to the next.

/** Bytes in a term: the offsets of its left and right traces, and the weights of two rows. */
const TERM: usize = 16;

/**
 * For each of `rows` rows of the image, writes how many terms of its diffraction curve lie in a band
 * of distances, and then those terms. The band is `band` traces wide and starts `nearest` away.
 *
 * Times are in samples, and the first row is at `firstRow`. `moveout` is the time that one trace
 * spacing adds sideways; `weights` has a double for each distance.
 */
export function listTerms(
  terms: usize,
  rows: i32,
  firstRow: f64,
  pitch: i32,
  moveout: f64,
  weights: usize,
  nearest: i32,
  band: i32,
): void {
  for (let i = 0; i < rows; i++) {
    const apex = firstRow + i;
    const heading = terms;
    let away = nearest;
    for (terms += TERM; apex > 0 && away < nearest + band; away++, terms += TERM) {
      const time = sqrt(apex * apex + moveout * away * moveout * away);
      if (time - firstRow > rows - 1) break;
      const row = floor(time - firstRow);
      const share = time - firstRow - row;
      const weight = (load<f64>(weights + away * 8) * apex) / (time * sqrt(time));
      store<i32>(terms, <i32>row * pitch - away * 4);
      store<i32>(terms, <i32>row * pitch + away * 4, 4);
      store<f32>(terms, <f32>(weight * (1 - share)), 8);
      store<f32>(terms, <f32>(weight * share), 12);
    }
    store<i32>(heading, away - nearest);
  }
}

/** Adds the listed terms to 16 columns of the image, whose first trace is at `panel`. */
export function sumTerms(
  image: usize,
  imagePitch: usize,
  rows: usize,
  panel: usize,
  pitch: usize,
  terms: usize,
): void {
  for (const last = image + rows * imagePitch; image < last; image += imagePitch) {
    const end = terms + (load<usize>(terms) + 1) * TERM;
    let a = v128.load(image);
    let b = v128.load(image, 16);
    let c = v128.load(image, 32);
    let d = v128.load(image, 48);
    for (terms += TERM; terms < end; terms += TERM) {
      let left = panel + load<usize>(terms);
      let right = panel + load<usize>(terms, 4);
      for (
        let weights = terms + 8;
        weights < terms + TERM;
        weights += 4, left += pitch, right += pitch
      ) {
        const weight = v128.load32_splat(weights);
        a = add(a, v128.load(left), v128.load(right), weight);
        b = add(b, v128.load(left, 16), v128.load(right, 16), weight);
        c = add(c, v128.load(left, 32), v128.load(right, 32), weight);
        d = add(d, v128.load(left, 48), v128.load(right, 48), weight);
      }
    }
    v128.store(image, a);
    v128.store(image, b, 16);
    v128.store(image, c, 32);
    v128.store(image, d, 48);
  }
}

function add(sum: v128, left: v128, right: v128, weight: v128): v128 {
  return f32x4.add(sum, f32x4.mul(f32x4.add(left, right), weight));
}
