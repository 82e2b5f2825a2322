// The loops of Stolt migration, on a series in time whose lanes are four wavenumbers.

import { POINT } from './fourier';
import { storeTransposed } from './quads';

/** Entries in the interpolation table for each frequency bin. */
const STEPS = 512;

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
