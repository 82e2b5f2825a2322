// The loops of Stolt migration.
//
// A block of traces is kept as "strips": for each eight samples, a series (see fourier.ts) that
// runs along the line. Strips are `pitch` bytes apart.

import { POINT } from './fourier';
import { storeTransposed, transposeFour } from './quads';

/** Entries in the interpolation table for each frequency bin. */
const STEPS = 512;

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
 * Collects four consecutive points of every strip as `count` consecutive parts of a series in
 * time. Points are `step` bytes apart: −32 walks the mirrored half.
 */
export function gatherTime(
  series: usize,
  points: usize,
  step: i32,
  pitch: usize,
  count: usize,
): void {
  for (const end = series + count * POINT; series < end; series += 8 * POINT, points += pitch) {
    const late = series + 4 * POINT;
    inline.always(transposeFour(points, step, series, series + 32, series + 64, series + 96));
    inline.always(transposeFour(points + 16, step, late, late + 32, late + 64, late + 96));
  }
}

/** The inverse of `gatherTime`. */
export function scatterTime(
  series: usize,
  points: usize,
  step: i32,
  pitch: usize,
  count: usize,
): void {
  for (const end = series + count * POINT; series < end; series += 8 * POINT, points += pitch) {
    const late = points + 16;
    inline.always(
      transposeFour(series, POINT, points, points + step, points + 2 * step, points + 3 * step),
    );
    inline.always(
      transposeFour(series + 4 * POINT, POINT, late, late + step, late + 2 * step, late + 3 * step),
    );
  }
}

/** Multiplies each of `count` points by its own float. */
export function weighPoints(series: usize, weights: usize, count: usize): void {
  for (const end = series + count * POINT; series < end; series += POINT, weights += 4) {
    inline.always(weighPoint(series, v128.load32_splat(weights)));
  }
}

/**
 * Stolt's mapping for four wavenumbers, in place: bin m gets the spectrum at √(m² + lateral²), times
 * m over that. The lanes have lateral = (wavenumber + 0…3) × `binsPerWavenumber`.
 *
 * `table` has eight floats for each of STEPS places between two bins: the complex weights of the
 * four nearest bins, real parts first. `scratch` holds length + 8 points.
 */
export function mapFrequencies(
  series: usize,
  scratch: usize,
  length: usize,
  table: usize,
  wavenumber: f32,
  binsPerWavenumber: f32,
): void {
  const nyquist = length / 2;
  const pitch = (nyquist + 4) * 16;
  separateLanes(series, scratch, length, pitch);
  const lateral = f32x4.mul(
    f32x4.add(f32x4.splat(wavenumber), f32x4(0, 1, 2, 3)),
    f32x4.splat(binsPerWavenumber),
  );
  const lateralSquared = f32x4.mul(lateral, lateral);
  const limit = f32x4.splat(<f32>nyquist);
  for (let m: usize = 0; m <= nyquist; m++) {
    const bin = f32x4.splat(<f32>m);
    const source = f32x4.sqrt(f32x4.add(f32x4.mul(bin, bin), lateralSquared));
    const factor = v128.and(f32x4.div(bin, source), f32x4.le(source, limit));
    const scaled = f32x4.mul(f32x4.pmin(source, limit), f32x4.splat(<f32>STEPS));
    const steps = i32x4.trunc_sat_f32x4_s(f32x4.nearest(scaled));
    const a = inline.always(interpolate(scratch, table, i32x4.extract_lane(steps, 0)));
    const b = inline.always(interpolate(scratch + pitch, table, i32x4.extract_lane(steps, 1)));
    const c = inline.always(interpolate(scratch + 2 * pitch, table, i32x4.extract_lane(steps, 2)));
    const d = inline.always(interpolate(scratch + 3 * pitch, table, i32x4.extract_lane(steps, 3)));
    const point = series + m * POINT;
    const mirror = series + ((length - m) & (length - 1)) * POINT;
    inline.always(storeTransposed(a, b, c, d, point, point + 16, mirror + 16, mirror));
    inline.always(weighPoint(point, factor));
    if (mirror != point) inline.always(weighPoint(mirror, factor));
  }
}

function weighPoint(point: usize, factor: v128): void {
  v128.store(point, f32x4.mul(v128.load(point), factor));
  v128.store(point, f32x4.mul(v128.load(point, 16), factor), 16);
}

/**
 * Gives each lane a row of its own, from bin −1 on. A vector holds re and im at +m, then im and re
 * at −m: in that order the same weights serve both, though they are conjugate at −m.
 */
function separateLanes(series: usize, rows: usize, length: usize, pitch: usize): void {
  for (let m: usize = -1, end = rows + pitch; rows < end; m++, rows += 16) {
    const point = series + (m & (length - 1)) * POINT;
    const mirror = series + ((length - m) & (length - 1)) * POINT;
    const re = v128.load(point);
    const im = v128.load(point, 16);
    const mirrorRe = v128.load(mirror);
    const mirrorIm = v128.load(mirror, 16);
    inline.always(
      storeTransposed(
        re,
        im,
        mirrorIm,
        mirrorRe,
        rows,
        rows + pitch,
        rows + 2 * pitch,
        rows + 3 * pitch,
      ),
    );
  }
}

function interpolate(row: usize, table: usize, step: u32): v128 {
  const taps = row + (step / STEPS) * 16;
  const weights = table + (step % STEPS) * 32;
  const byReal = inline.always(dot(taps, weights));
  const byImaginary = inline.always(dot(taps, weights + 16));
  const crossed = f32x4.shuffle(byImaginary, byImaginary, 1, 0, 3, 2);
  return f32x4.add(byReal, f32x4.mul(crossed, f32x4(-1, 1, -1, 1)));
}

function dot(taps: usize, weights: usize): v128 {
  const a = f32x4.mul(v128.load(taps), v128.load32_splat(weights));
  const b = f32x4.mul(v128.load(taps, 16), v128.load32_splat(weights, 4));
  const c = f32x4.mul(v128.load(taps, 32), v128.load32_splat(weights, 8));
  const d = f32x4.mul(v128.load(taps, 48), v128.load32_splat(weights, 12));
  return f32x4.add(f32x4.add(a, b), f32x4.add(c, d));
}
