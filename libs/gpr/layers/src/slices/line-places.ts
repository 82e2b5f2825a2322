import { GprError, interpolate, positionAt, type Profile } from '@gpr/core';
import { distanceScale, requirePositive } from '@gpr/depth';
import { median, type MapFrame, type Places } from '../maps/map-grid';
import { project } from '../maps/projection';

/** Lines within about 25° of each other count as neighbours in one set. */
const PARALLEL_COSINE = 0.9;

/** Lays lines out side by side, in the order given, whatever positions they have. */
export interface ParallelLines {
  /** In m. The first line is at 0. */
  lineSpacing?: number;
  /** The axis that the lines run along. Default: `'x'`. */
  along?: 'x' | 'y';
  /** Every second line was walked back from the far end of the line before it. */
  zigzag?: boolean;
}

export interface NamedProfile {
  name: string;
  profile: Profile;
}

/** Each trace's place in one metric frame: NaN for a trace outside its line's fixes. */
export async function placeLines(
  lines: readonly NamedProfile[],
  options: ParallelLines,
): Promise<{ frame: MapFrame; places: Places[] }> {
  if (options.lineSpacing !== undefined) {
    return {
      frame: { name: 'Local grid' },
      places: sideBySide(lines, options.lineSpacing, options),
    };
  }
  if (lines.every(({ profile }) => profile.gpsFixes?.length)) return fromGps(lines);
  if (lines.every(({ profile }) => profile.mapFixes?.length)) {
    return { frame: { name: "The files' own coordinates" }, places: lines.map(fromMapFixes) };
  }
  throw new GprError(
    'missing-input',
    'It has no GPS fixes to place it by. For parallel lines, give --line-spacing M.',
    { file: lines.find(({ profile }) => !profile.gpsFixes?.length)!.name },
  );
}

/** The usual distance from a line's middle to the nearest line beside it; undefined if none is. */
export function measureLineSpacing(places: readonly Places[]): number | undefined {
  const lines = places.map(knownPlaces).filter(({ x }) => x.length > 1);
  const headings = lines.map(({ x, y }) => Math.atan2(y.at(-1)! - y[0]!, x.at(-1)! - x[0]!));
  const gaps = lines.map(({ x, y }, line) => {
    const [east, north] = [x[x.length >>> 1]!, y[y.length >>> 1]!];
    let squared = Infinity;
    for (const [other, beside] of lines.entries()) {
      const cosine = Math.abs(Math.cos(headings[other]! - headings[line]!));
      if (other === line || cosine < PARALLEL_COSINE) continue;
      beside.x.forEach((easting, trace) => {
        squared = Math.min(squared, (easting - east) ** 2 + (beside.y[trace]! - north) ** 2);
      });
    }
    return Math.sqrt(squared);
  });
  return median(gaps.filter((gap) => gap > 0 && gap < Infinity));
}

export function knownPlaces({ x, y }: Places): Places {
  return { x: x.filter(Number.isFinite), y: y.filter(Number.isFinite) };
}

function sideBySide(
  lines: readonly NamedProfile[],
  lineSpacing: number,
  { along = 'x', zigzag = false }: ParallelLines,
): Places[] {
  requirePositive('line spacing', lineSpacing);
  const distances = lines.map(distancesOf);
  return distances.map((own, line) => {
    const turn = zigzag && line % 2 === 1 ? distances[line - 1]!.at(-1)! + own[0]! : undefined;
    const run = turn === undefined ? own : own.map((distance) => turn - distance);
    const across = new Float64Array(run.length).fill(line * lineSpacing);
    return along === 'x' ? { x: run, y: across } : { x: across, y: run };
  });
}

function distancesOf({ name, profile }: NamedProfile): Float64Array {
  const scale = distanceScale(profile);
  if (scale) return eachTrace(profile, scale.distanceAt);
  const message =
    'It has neither a trace spacing nor GPS, so it has no place on a map. Leave it out.';
  throw new GprError('missing-input', message, { file: name });
}

async function fromGps(
  lines: readonly NamedProfile[],
): Promise<{ frame: MapFrame; places: Places[] }> {
  const positions = lines.map(({ profile }) =>
    Array.from({ length: profile.traces }, (_, trace) => positionAt(profile, trace)),
  );
  const { x, y, frame } = await project(positions.flat().filter((known) => known !== undefined));
  let next = 0;
  const places = positions.map((line) => {
    const indices = line.map((position) => (position ? next++ : -1));
    const pick = (axis: Float64Array): Float64Array =>
      Float64Array.from(indices, (index) => axis[index] ?? NaN);
    return { x: pick(x), y: pick(y) };
  });
  return { frame, places };
}

function fromMapFixes({ profile }: NamedProfile): Places {
  const axis = (key: 'x' | 'y'): Float64Array =>
    eachTrace(profile, (trace) => interpolate(profile.mapFixes!, trace, (fix) => fix[key]) ?? NaN);
  return { x: axis('x'), y: axis('y') };
}

function eachTrace({ traces }: Profile, valueAt: (trace: number) => number): Float64Array {
  return new Float64Array(traces).map((_, trace) => valueAt(trace));
}
