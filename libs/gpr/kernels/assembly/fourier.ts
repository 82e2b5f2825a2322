// Four Fourier transforms at once. A series is `length` points of 32 bytes: the real parts of four
// independent values, then their imaginary parts. No loop ever has to shuffle.

export const POINT: usize = 32;

/**
 * Transforms a series in place (Stockham, radix 4), unscaled. `length` is a power of two, `scratch`
 * a second series, and `twiddles` holds cos and sin of −2πk/length for each k.
 */
export function fourier(
  series: usize,
  scratch: usize,
  length: usize,
  twiddles: usize,
  inverse: bool,
): void {
  // The inverse is the forward transform with the real and imaginary parts exchanged.
  const real: usize = inverse ? 16 : 0;
  const quarter = (length * POINT) / 4;
  let from = series;
  let to = scratch;
  let run = POINT;
  for (; run < quarter; run *= 4) {
    radix4(from + real, to + real, 16 - 2 * real, quarter, run, twiddles);
    const written = to;
    to = from;
    from = written;
  }
  // The last pass reads and writes the same places, so it can always end in the series.
  if (run == quarter) radix4(from + real, series + real, 16 - 2 * real, quarter, run, twiddles);
  else if (length > 1) radix2(from, series, quarter * 2);
}

/** One pass of butterflies. An imaginary part is `imaginary` bytes from its real part. */
function radix4(
  from: usize,
  to: usize,
  imaginary: usize,
  quarter: usize,
  run: usize,
  twiddles: usize,
): void {
  for (let start: usize = 0; start < quarter; start += run) {
    const w1 = twiddles + start / 4;
    const w2 = w1 + start / 4;
    const w3 = w2 + start / 4;
    let y = to + start * 4;
    for (let a = from + start, end = a + run; a < end; a += POINT, y += POINT) {
      const b = a + quarter;
      const c = b + quarter;
      const d = c + quarter;
      const sumRe = f32x4.add(v128.load(a), v128.load(c));
      const lessRe = f32x4.sub(v128.load(a), v128.load(c));
      const sumIm = f32x4.add(v128.load(a + imaginary), v128.load(c + imaginary));
      const lessIm = f32x4.sub(v128.load(a + imaginary), v128.load(c + imaginary));
      const oddSumRe = f32x4.add(v128.load(b), v128.load(d));
      const oddLessRe = f32x4.sub(v128.load(b), v128.load(d));
      const oddSumIm = f32x4.add(v128.load(b + imaginary), v128.load(d + imaginary));
      const oddLessIm = f32x4.sub(v128.load(b + imaginary), v128.load(d + imaginary));
      v128.store(y, f32x4.add(sumRe, oddSumRe));
      v128.store(y + imaginary, f32x4.add(sumIm, oddSumIm));
      inline.always(
        turn(y + 2 * run, imaginary, f32x4.sub(sumRe, oddSumRe), f32x4.sub(sumIm, oddSumIm), w2),
      );
      inline.always(
        turn(y + run, imaginary, f32x4.add(lessRe, oddLessIm), f32x4.sub(lessIm, oddLessRe), w1),
      );
      inline.always(
        turn(
          y + 3 * run,
          imaginary,
          f32x4.sub(lessRe, oddLessIm),
          f32x4.add(lessIm, oddLessRe),
          w3,
        ),
      );
    }
  }
}

function radix2(from: usize, to: usize, half: usize): void {
  for (const end = from + half; from < end; from += 16, to += 16) {
    const a = v128.load(from);
    const b = v128.load(from + half);
    v128.store(to, f32x4.add(a, b));
    v128.store(to + half, f32x4.sub(a, b));
  }
}

/** Stores a point times the complex number at `factor`. */
function turn(to: usize, imaginary: usize, re: v128, im: v128, factor: usize): void {
  const cos = v128.load32_splat(factor);
  const sin = v128.load32_splat(factor, 4);
  v128.store(to, f32x4.sub(f32x4.mul(re, cos), f32x4.mul(im, sin)));
  v128.store(to + imaginary, f32x4.add(f32x4.mul(re, sin), f32x4.mul(im, cos)));
}

/**
 * Writes A[k]·Z[k] + B[k]·conj(Z[−k]) for each k, where `factors` holds A and B as four floats.
 * Any filter of a real signal has this form when Z is the transform of its samples taken in pairs.
 */
export function mixSpectrum(to: usize, from: usize, length: usize, factors: usize): void {
  for (let k: usize = 0; k < length; k++, to += POINT, factors += 16) {
    const point = from + k * POINT;
    const mirror = from + ((length - k) & (length - 1)) * POINT;
    inline.always(turn(to, 16, v128.load(point), v128.load(point, 16), factors));
    const re = v128.load(mirror);
    const im = v128.load(mirror, 16);
    const cos = v128.load32_splat(factors, 8);
    const sin = v128.load32_splat(factors, 12);
    v128.store(to, f32x4.add(v128.load(to), f32x4.add(f32x4.mul(re, cos), f32x4.mul(im, sin))));
    v128.store(
      to,
      f32x4.add(v128.load(to, 16), f32x4.sub(f32x4.mul(re, sin), f32x4.mul(im, cos))),
      16,
    );
  }
}
