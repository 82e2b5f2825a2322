// For a transform along the line, traces are kept as "strips": for each eight samples, a series
// (see fourier.ts) that runs along the line. Strips are `pitch` bytes apart.

import { POINT } from './fourier';
import { transposeFour } from './quads';

/** Copies `traces` traces of `count` samples into the strips, from the point at `strips` on. */
export function toStrips(
  strips: usize,
  pitch: usize,
  first: usize,
  stride: usize,
  traces: usize,
  count: usize,
): void {
  for (let at: usize = 0; at < count * 4; at += POINT, strips += pitch) {
    // Samples past the end of the trace become 0.
    const left = i32x4.splat(<i32>(count - at / 4));
    const low = i32x4.lt_s(i32x4(0, 1, 2, 3), left);
    const high = i32x4.lt_s(i32x4(4, 5, 6, 7), left);
    for (
      let to = strips, from = first + at;
      to < strips + traces * POINT;
      to += POINT, from += stride
    ) {
      v128.store(to, v128.and(v128.load(from), low));
      v128.store(to, v128.and(v128.load(from, 16), high), 16);
    }
  }
}

/** The inverse of `toStrips`. */
export function fromStrips(
  strips: usize,
  pitch: usize,
  first: usize,
  stride: usize,
  traces: usize,
  count: usize,
): void {
  for (let at: usize = 0; at < count * 4; at += POINT, strips += pitch) {
    for (
      let from = strips, to = first + at;
      from < strips + traces * POINT;
      from += POINT, to += stride
    ) {
      v128.store(to, v128.load(from));
      v128.store(to, v128.load(from, 16), 16);
    }
  }
}

/**
 * A strip's transform mixes two real signals, its first four samples and its last four. This parts
 * them: point k gets both real parts at wavenumber k, and point −k both imaginary parts. With
 * `inverse`, it mixes them again.
 */
export function partSignals(strip: usize, length: usize, inverse: bool): void {
  const half = f32x4.splat(0.5);
  let mirror = strip + (length - 1) * POINT;
  for (let point = strip + POINT; point < mirror; point += POINT, mirror -= POINT) {
    const a = v128.load(point);
    const b = v128.load(point, 16);
    const c = v128.load(mirror);
    const d = v128.load(mirror, 16);
    if (inverse) {
      v128.store(point, f32x4.sub(a, d));
      v128.store(point, f32x4.add(b, c), 16);
      v128.store(mirror, f32x4.add(a, d));
      v128.store(mirror, f32x4.sub(b, c), 16);
    } else {
      v128.store(point, f32x4.mul(half, f32x4.add(a, c)));
      v128.store(point, f32x4.mul(half, f32x4.add(b, d)), 16);
      v128.store(mirror, f32x4.mul(half, f32x4.sub(b, d)));
      v128.store(mirror, f32x4.mul(half, f32x4.sub(c, a)), 16);
    }
  }
}

/**
 * Collects four consecutive points of every strip as one vector in each of `count` rows, which are
 * `row` bytes apart. Points are `step` bytes apart: −32 walks the mirrored half.
 */
export function gatherTime(
  at: usize,
  row: usize,
  points: usize,
  step: i32,
  pitch: usize,
  count: usize,
): void {
  for (const end = at + count * row; at < end; at += 8 * row, points += pitch) {
    const late = at + 4 * row;
    inline.always(transposeFour(points, step, at, at + row, at + 2 * row, at + 3 * row));
    inline.always(
      transposeFour(points + 16, step, late, late + row, late + 2 * row, late + 3 * row),
    );
  }
}

/** The inverse of `gatherTime`. */
export function scatterTime(
  at: usize,
  row: usize,
  points: usize,
  step: i32,
  pitch: usize,
  count: usize,
): void {
  for (const end = at + count * row; at < end; at += 8 * row, points += pitch) {
    const late = points + 16;
    inline.always(
      transposeFour(at, row, points, points + step, points + 2 * step, points + 3 * step),
    );
    inline.always(
      transposeFour(at + 4 * row, row, late, late + step, late + 2 * step, late + 3 * step),
    );
  }
}
