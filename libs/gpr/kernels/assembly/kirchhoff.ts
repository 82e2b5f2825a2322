// The loops of Kirchhoff migration, for 16 wavenumbers at once.
//
// A diffraction curve is the same all along the line, so its sum is a convolution. After a Fourier
// transform along the line, the two traces at one distance become a cosine, and all the terms that
// read one row fold into a single weight. That leaves a few times fewer products, all aligned.

import { POINT } from './fourier';

/** A term is the row that it reads, and the weights of that row and the next. */
const TERM: usize = 12;
/** A fold is a weight for each wavenumber, and then the row that they are for. */
const FOLD: usize = 80;
const WAVENUMBERS = 16;
/** One sample at every wavenumber: four points of a series. */
const ROW: usize = 4 * POINT;

/**
 * For each of `rows` rows of the image, writes how many terms its curve has, and then one for each
 * distance from 0 traces on. `weights` has a double for each of the `distances`.
 *
 * Times are in samples, and the first row is at `firstRow`. `moveout` is the time that one trace
 * spacing adds sideways.
 */
export function listTerms(
  terms: usize,
  rows: i32,
  firstRow: f64,
  moveout: f64,
  weights: usize,
  distances: i32,
): void {
  for (let i = 0; i < rows; i++) {
    const apex = firstRow + i;
    const heading = terms;
    let away = 0;
    for (terms += TERM; apex > 0 && away < distances; away++, terms += TERM) {
      const time = sqrt(apex * apex + moveout * away * moveout * away);
      if (time - firstRow > rows - 1) break;
      const row = floor(time - firstRow);
      const share = time - firstRow - row;
      const weight = (load<f64>(weights + away * 8) * apex) / (time * sqrt(time));
      store<i32>(terms, <i32>row);
      store<f32>(terms, <f32>(weight * (1 - share)), 4);
      store<f32>(terms, <f32>(weight * share), 8);
    }
    store<i32>(heading, away);
  }
}

/** For each distance, writes its cosine at 16 wavenumbers of a transform with these `twiddles`. */
export function listCosines(
  cosines: usize,
  distances: i32,
  firstWavenumber: i32,
  twiddles: usize,
  length: i32,
): void {
  for (let away = 0; away < distances; away++) {
    for (let k = firstWavenumber; k < firstWavenumber + WAVENUMBERS; k++, cosines += 4) {
      store<f32>(cosines, load<f32>(twiddles + ((k * away) & (length - 1)) * 8));
    }
  }
}

/**
 * Replaces `rows` rows, from `firstRow` on, by the sums along their curves: a curve never rises, so
 * no later one needs them. It does so in `count` panels, `pitch` bytes apart, with `folds` for
 * scratch. `terms` are those of the first row, and it returns those of the next.
 */
export function sumCurves(
  panels: usize,
  pitch: usize,
  count: usize,
  firstRow: usize,
  rows: usize,
  terms: usize,
  cosines: usize,
  folds: usize,
): usize {
  for (let row = firstRow; row < firstRow + rows; row++) {
    const termsEnd = terms + (load<usize>(terms) + 1) * TERM;
    const foldsEnd = foldTerms(folds, row, terms + TERM, termsEnd, cosines);
    for (let panel = panels; panel < panels + count * pitch; panel += pitch) {
      inline.always(sumFolds(panel, row, folds, foldsEnd, 0));
      inline.always(sumFolds(panel, row, folds, foldsEnd, 1));
    }
    terms = termsEnd;
  }
  return terms;
}

/** Adds up the weights of each row that a curve reads, from `row` down. Returns the folds' end. */
function foldTerms(fold: usize, row: usize, term: usize, end: usize, cosines: usize): usize {
  const zero = f32x4.splat(0);
  let a = zero;
  let b = zero;
  let c = zero;
  let d = zero;
  let aNext = zero;
  let bNext = zero;
  let cNext = zero;
  let dNext = zero;
  for (; term < end; term += TERM, cosines += WAVENUMBERS * 4) {
    const reached = load<usize>(term);
    if (reached != row) {
      fold = inline.always(storeFold(fold, row, a, b, c, d));
      a = aNext;
      b = bNext;
      c = cNext;
      d = dNext;
      if (reached != row + 1) {
        fold = inline.always(storeFold(fold, row + 1, a, b, c, d));
        a = b = c = d = zero;
      }
      aNext = bNext = cNext = dNext = zero;
      row = reached;
    }
    const weight = v128.load32_splat(term, 4);
    const nextWeight = v128.load32_splat(term, 8);
    let cosine = v128.load(cosines);
    a = addProduct(a, weight, cosine);
    aNext = addProduct(aNext, nextWeight, cosine);
    cosine = v128.load(cosines, 16);
    b = addProduct(b, weight, cosine);
    bNext = addProduct(bNext, nextWeight, cosine);
    cosine = v128.load(cosines, 32);
    c = addProduct(c, weight, cosine);
    cNext = addProduct(cNext, nextWeight, cosine);
    cosine = v128.load(cosines, 48);
    d = addProduct(d, weight, cosine);
    dNext = addProduct(dNext, nextWeight, cosine);
  }
  fold = inline.always(storeFold(fold, row, a, b, c, d));
  return inline.always(storeFold(fold, row + 1, aNext, bNext, cNext, dNext));
}

function storeFold(fold: usize, row: usize, a: v128, b: v128, c: v128, d: v128): usize {
  v128.store(fold, a);
  v128.store(fold, b, 16);
  v128.store(fold, c, 32);
  v128.store(fold, d, 48);
  store<usize>(fold, row * ROW, 64);
  return fold + FOLD;
}

/** Does one `half` of the wavenumbers: the sums and the loads of all would not fit the registers. */
function sumFolds(panel: usize, row: usize, fold: usize, end: usize, half: usize): void {
  let aRe = f32x4.splat(0);
  let aIm = aRe;
  let bRe = aRe;
  let bIm = aRe;
  const start = panel + half * 64;
  do {
    const from = start + load<usize>(fold, 64);
    const a = half ? v128.load(fold, 32) : v128.load(fold);
    const b = half ? v128.load(fold, 48) : v128.load(fold, 16);
    aRe = addProduct(aRe, a, v128.load(from));
    aIm = addProduct(aIm, a, v128.load(from, 16));
    bRe = addProduct(bRe, b, v128.load(from, 32));
    bIm = addProduct(bIm, b, v128.load(from, 48));
  } while ((fold += FOLD) < end);
  const to = start + row * ROW;
  v128.store(to, aRe);
  v128.store(to, aIm, 16);
  v128.store(to, bRe, 32);
  v128.store(to, bIm, 48);
}

function addProduct(sum: v128, a: v128, b: v128): v128 {
  return f32x4.add(sum, f32x4.mul(a, b));
}
