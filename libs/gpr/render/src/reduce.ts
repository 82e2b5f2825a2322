import { GprError, type Profile, type ProfileSource, type RunOptions } from '@gpr/core';
import { quantile } from './quantile';
import type { ProfileImage, ProfileWindow, Raster } from './raster';
import { TraceStack } from './trace-stack';

export interface ReduceOptions extends RunOptions {
  /** The pixels that there are to fill. */
  width: number;
  height: number;
  /** In whole traces and samples. Default: all of the profile. */
  window?: Partial<ProfileWindow>;
}

/** Noise seldom reaches this many times a row's usual outlier. */
const OUTLIER_THRESHOLD = 2.5;
/** Sorting whole rows would take longer than reading the profile. */
const COLUMNS_FOR_MEDIAN = 256;

/**
 * Shrinks a source to pixels in one pass, in memory that does not grow with its length.
 *
 * Along the line traces are averaged, which quietens noise. Down a trace a mean would cancel a thin
 * layer's wavelet, so each pixel keeps its strongest peak or trough. What stands far out of the
 * noise but was lost in the averaging, such as a steep layer or a small target, is put back.
 */
export async function reduceSource(
  source: ProfileSource,
  { width, height, signal, onProgress, ...options }: ReduceOptions,
): Promise<ProfileImage> {
  const window = resolveWindow(source.profile, options.window);
  const { firstTrace, traces, firstSample, samples } = window;
  const columns = Math.min(traces, Math.max(1, Math.round(width)));
  const rows = Math.min(samples, Math.max(1, Math.round(height)));
  const image = { columns, rows, values: new Float32Array(columns * rows), window };
  const outliers = new Float32Array(columns * rows);
  const stack = new TraceStack(samples);
  let [done, column] = [0, 0];
  for await (const block of source.blocks({ firstTrace, traces, signal })) {
    for (let j = 0; j < block.traces; j++) {
      stack.add(block.data, j * source.profile.samples + firstSample);
      if (++done < Math.round(((column + 1) * traces) / columns)) continue;
      stack.finish();
      fillColumn(image, outliers, column++, stack);
    }
    onProgress?.({ done, total: traces });
  }
  if (columns < traces) restoreOutliers(image, outliers);
  return image;
}

function resolveWindow(profile: Profile, given: Partial<ProfileWindow> = {}): ProfileWindow {
  const { firstTrace = 0, traces = profile.traces - firstTrace } = given;
  const { firstSample = 0, samples = profile.samples - firstSample } = given;
  const fits = (first: number, count: number, all: number): boolean =>
    [first, count].every(Number.isInteger) && first >= 0 && count > 0 && first + count <= all;
  if (fits(firstTrace, traces, profile.traces) && fits(firstSample, samples, profile.samples)) {
    return { firstTrace, traces, firstSample, samples };
  }
  throw new GprError(
    'bad-parameter',
    `The window must be whole traces and samples within ${profile.traces} × ${profile.samples}.`,
  );
}

function fillColumn(
  { columns, rows, values }: Raster,
  outliers: Float32Array,
  column: number,
  { mean, outlier }: TraceStack,
): void {
  const level = finiteMean(mean);
  const samplesPerRow = mean.length / rows;
  for (let row = 0; row < rows; row++) {
    const end = Math.round((row + 1) * samplesPerRow);
    let value = valueBetweenSamples(mean, (row + 0.5) * samplesPerRow - 0.5);
    let strongest = -1;
    let farthest = 0;
    for (let i = Math.round(row * samplesPerRow); i < end; i++) {
      const strength = Math.abs(mean[i]! - level);
      if (strength > strongest && !isOnSlope(mean, i)) {
        strongest = strength;
        value = mean[i]!;
      }
      if (Math.abs(outlier[i]!) > Math.abs(farthest)) farthest = outlier[i]!;
    }
    values[row * columns + column] = value;
    outliers[row * columns + column] = farthest;
  }
}

function isOnSlope(trace: Float64Array, i: number): boolean {
  if (i === 0 || i === trace.length - 1) return false;
  return (trace[i]! - trace[i - 1]!) * (trace[i + 1]! - trace[i]!) > 0;
}

function valueBetweenSamples(trace: Float64Array, place: number): number {
  const before = trace[Math.floor(place)]!;
  return before + (place % 1) * (trace[Math.ceil(place)]! - before);
}

function finiteMean(values: Float64Array): number {
  let sum = 0;
  let count = 0;
  for (let i = 0; i < values.length; i++) {
    if (Number.isNaN(values[i])) continue;
    sum += values[i]!;
    count++;
  }
  return sum / count;
}

/** Gain makes noise depend on time alone, so each row is its own measure of what is usual. */
function restoreOutliers({ columns, rows, values }: Raster, outliers: Float32Array): void {
  const sizes = new Float64Array(columns);
  const stride = Math.ceil(columns / COLUMNS_FOR_MEDIAN);
  for (let start = 0; start < rows * columns; start += columns) {
    let filled = 0;
    for (let at = start; at < start + columns; at += stride) {
      if (!Number.isNaN(values[at])) sizes[filled++] = Math.abs(outliers[at]!);
    }
    const noise = OUTLIER_THRESHOLD * quantile(sizes.subarray(0, filled).sort(), 0.5);
    for (let at = start; at < start + columns; at++) {
      const excess = Math.abs(outliers[at]!) - noise;
      if (excess > 0) values[at]! += Math.sign(outliers[at]!) * excess;
    }
  }
}
