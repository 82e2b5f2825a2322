import { GprError, type ProfileSource, type RunOptions } from '@gpr/core';
import {
  depthScale,
  requireNotNegative,
  requirePositive,
  type DepthOptions,
  type DepthScale,
} from '@gpr/depth';
import { countOf } from '@gpr/formats/browser';
import { envelopeOf } from '../envelope-of';
import {
  boundsOf,
  layoutOver,
  roundLength,
  type GridLayout,
  type MapGrid,
  type Places,
} from '../maps/map-grid';
import { inFile } from '../in-file';
import { timeZeroWarnings } from '../time-zero-warnings';
import { InverseDistanceGrids } from './inverse-distance';
import { knownPlaces, measureLineSpacing, placeLines, type ParallelLines } from './line-places';

const RADIUS_IN_LINE_SPACINGS = 1.5;
const DEFAULT_CELLS_IN_RADIUS = 6;
const DEFAULT_SLICES = 10;
const [MAX_SLICES, MAX_CELLS_IN_ALL] = [1000, 32_000_000];

export interface SurveyLine {
  /** For errors: usually its file. */
  name: string;
  source: ProfileSource;
}

/** All lengths are in m. */
export interface SliceOptions extends DepthOptions, ParallelLines, RunOptions {
  /** The top of the first slice. Default: 0. */
  from?: number;
  /** The bottom of the last. Default: the end of the deepest record. */
  to?: number;
  /** Default: one slice between a given `from` and `to`, else a round tenth of the range. */
  thickness?: number;
  /** Default: a round size near a sixth of the radius. */
  cell?: number;
  /** How far from a cell's centre a trace counts. Default: 1.5 line spacings. */
  radius?: number;
}

export interface DepthRange {
  topM: number;
  bottomM: number;
}

export interface DepthSlices {
  slices: (DepthRange & { grid: MapGrid })[];
  /** As used. */
  radiusM: number;
  warnings: string[];
}

/** Maps of the mean envelope between depths, from parallel or GPS-located lines. */
export async function depthSlices(
  lines: readonly SurveyLine[],
  options: SliceOptions,
): Promise<DepthSlices> {
  if (lines.length === 0) throw new GprError('bad-parameter', 'Slices need at least one line.');
  const profiles = lines.map(({ name, source }) => ({ name, profile: source.profile }));
  const scales = profiles.map(({ name, profile }) =>
    inFile(name, () => depthScale(profile, options)),
  );
  const deepest = Math.max(
    ...scales.map((at, line) => at.depthAt(profiles[line]!.profile.samples)),
  );
  const ranges = depthRanges(options, deepest);
  const { frame, places } = await placeLines(profiles, options);
  const radiusM = radiusFor(places, options);
  const cellM = options.cell ?? roundLength(radiusM / DEFAULT_CELLS_IN_RADIUS);
  const layout = layoutAround(places, cellM, ranges.length);

  const grids = new InverseDistanceGrids(layout, radiusM, ranges.length);
  // The lines of a survey share their settings, so one speaks for all.
  const warnings = profiles
    .flatMap(({ name, profile }) =>
      timeZeroWarnings(profile, options).map((note) => `${name}: ${note}`),
    )
    .slice(0, 1);
  if (ranges.at(-1)!.topM >= deepest)
    warnings.push(`The records end at ${deepest.toFixed(2)} m, so the slices below are empty.`);
  for (const [line, { name, source }] of lines.entries()) {
    const add = (trace: number, means: Float64Array): void =>
      grids.add(places[line]!, trace, means);
    await eachTraceMeans(await envelopeOf(source), scales[line]!, ranges, add, options.signal);
    const lost = source.profile.traces - knownPlaces(places[line]!).x.length;
    const notes = lost > 0 ? [`Left out ${countOf(lost, 'trace')} outside the fixes.`] : [];
    warnings.push(...[...scales[line]!.warnings, ...notes].map((note) => `${name}: ${note}`));
    options.onProgress?.({ done: line + 1, total: lines.length });
  }
  const slices = ranges.map((range, level) => ({
    ...range,
    grid: { ...layout, frame, values: grids.means(level) },
  }));
  return { slices, radiusM, warnings };
}

function depthRanges({ from, to, thickness }: SliceOptions, deepestM: number): DepthRange[] {
  const top = requireNotNegative('top of the slices', from ?? 0);
  const bottom = requirePositive('bottom of the slices', to ?? deepestM);
  if (top >= Math.min(bottom, deepestM)) {
    const end =
      bottom < deepestM ? `their bottom, ${bottom}` : `the records' end, ${deepestM.toFixed(2)}`;
    throw new GprError(
      'bad-parameter',
      `The slices start at ${top} m, but must start above ${end} m.`,
    );
  }
  const span = bottom - top;
  const isOneSlice = from !== undefined && to !== undefined;
  const step = thickness ?? (isOneSlice ? span : roundLength(span / DEFAULT_SLICES));
  const count = Math.ceil(span / requirePositive('thickness', step) - 1e-9);
  if (count > MAX_SLICES) {
    const message = `${count} slices is over the limit of ${MAX_SLICES}. Make them thicker.`;
    throw new GprError('over-limit', message);
  }
  const edge = (index: number): number => Number(Math.min(bottom, top + index * step).toFixed(9));
  return Array.from({ length: count }, (_, index) => ({
    topM: edge(index),
    bottomM: edge(index + 1),
  }));
}

function radiusFor(places: readonly Places[], { radius, lineSpacing }: SliceOptions): number {
  if (radius !== undefined) return requirePositive('radius', radius);
  const spacing = lineSpacing ?? measureLineSpacing(places);
  if (spacing !== undefined) return RADIUS_IN_LINE_SPACINGS * spacing;
  throw new GprError(
    'missing-input',
    'No two lines run side by side, so there is no line spacing to go by. Give --radius M.',
  );
}

function layoutAround(places: readonly Places[], cellM: number, levels: number): GridLayout {
  const corners = places
    .map(knownPlaces)
    .filter(({ x }) => x.length > 0)
    .map(boundsOf);
  if (corners.length === 0) {
    throw new GprError('missing-input', 'No trace lies between fixes. Give --line-spacing M.');
  }
  const x = Float64Array.from(corners.flatMap(({ left, right }) => [left, right]));
  const y = Float64Array.from(corners.flatMap(({ bottom, top }) => [bottom, top]));
  const layout = layoutOver(boundsOf({ x, y }), cellM);
  if (layout.columns * layout.rows * levels <= MAX_CELLS_IN_ALL) return layout;
  throw new GprError(
    'over-limit',
    `${levels} slices of ${layout.columns} × ${layout.rows} cells is over the limit of ` +
      `${MAX_CELLS_IN_ALL} cells in all. Give a larger cell size, or fewer slices.`,
  );
}

/** Hands on each trace's mean within each range: NaN where it has no sample there. */
async function eachTraceMeans(
  source: ProfileSource,
  scale: DepthScale,
  ranges: readonly DepthRange[],
  take: (trace: number, means: Float64Array) => void,
  signal?: AbortSignal,
): Promise<void> {
  const { samples } = source.profile;
  const means = new Float64Array(ranges.length);
  for await (const { firstTrace, traces, data } of source.blocks({ signal })) {
    for (let index = 0; index < traces; index++) {
      const trace = firstTrace + index;
      // A sample exactly on a border belongs to the slice below, however the depth rounds.
      const firstFrom = (depthM: number): number =>
        index * samples +
        Math.min(samples, Math.max(0, Math.ceil(scale.sampleAt(depthM, trace) - 1e-6)));
      for (const [level, { topM, bottomM }] of ranges.entries()) {
        means[level] = meanOf(data, firstFrom(topM), firstFrom(bottomM));
      }
      take(trace, means);
    }
  }
}

function meanOf(data: Float32Array, start: number, end: number): number {
  let sum = 0;
  let count = 0;
  for (let index = start; index < end; index++) {
    if (Number.isNaN(data[index])) continue;
    sum += data[index]!;
    count++;
  }
  return sum / count;
}
