import { distanceAt, GprError, knotAt, type DistanceKnot, type Profile } from '@gpr/core';
import { chordLength, runningLength } from './geodesy';
import { requireNumber, requirePositive } from './limits';

/** The distances in m at the first trace and one step past the last. They win over the header. */
export interface DistanceOptions {
  start?: number;
  end?: number;
}

/** Converts a profile's own trace numbers to distances along the line, in m. */
export interface DistanceScale {
  distanceAt: (trace: number) => number;
  source: 'given' | 'header' | 'track';
}

/**
 * The distance axis of a profile: from `start` and `end`, else from the header, else along the
 * track of its positions. Undefined if nothing tells the distance.
 */
export function distanceScale(
  profile: Profile,
  { start, end }: DistanceOptions = {},
): DistanceScale | undefined {
  if (end !== undefined) {
    const from = requireNumber('start distance', start ?? 0);
    const spacing = (requireNumber('end distance', end) - from) / profile.traces;
    return { source: 'given', distanceAt: (trace) => from + spacing * trace };
  }
  const measured = fromHeader(profile) ?? alongTrack(profile);
  if (!measured || start === undefined) return measured;
  const shift = requireNumber('start distance', start) - measured.distanceAt(0);
  return { ...measured, distanceAt: (trace) => shift + measured.distanceAt(trace) };
}

/** A number of traces with a start and end, or a whole profile. */
export interface TraceDistanceOptions extends DistanceOptions, Partial<Profile> {
  traces: number;
}

/**
 * The distance of one trace along the line, in m. For many, make a {@link distanceScale} once.
 *
 * @example traceDistance(500, { traces: 1000, start: 0, end: 100 }); // 50
 */
export function traceDistance(trace: number, options: TraceDistanceOptions): number {
  const traces = requirePositive('number of traces', options.traces);
  requireNumber('trace', trace, `from 0 to ${traces}`, (at) => at >= 0 && at <= traces);
  const scale = distanceScale({ samples: 1, ...options }, options);
  if (scale) return scale.distanceAt(trace);
  throw new GprError(
    'missing-input',
    'Distance needs a trace spacing or GPS, and this profile has neither. Give a start and an end.',
  );
}

function fromHeader(profile: Profile): DistanceScale | undefined {
  const { distances, traceSpacingM } = profile;
  if (distances) return { source: 'header', distanceAt: (trace) => continued(distances, trace) };
  if (traceSpacingM === undefined) return undefined;
  return { source: 'header', distanceAt: (trace) => distanceAt(profile, trace)! };
}

function alongTrack(profile: Profile): DistanceScale | undefined {
  const { gpsFixes, mapFixes = [], traceOffset = 0, traceStride = 1 } = profile;
  const knots = gpsFixes?.length
    ? runningLength(gpsFixes, chordLength)
    : runningLength(mapFixes, (from, to) => Math.hypot(to.x - from.x, to.y - from.y));
  if (!knots.at(-1)?.distanceM) return undefined;
  // Counting from the original's first trace keeps a transect's distances those of the whole line.
  // A reversed profile counts from its own.
  const origin = continued(knots, traceStride < 0 ? 0 : -traceOffset / traceStride);
  return { source: 'track', distanceAt: (trace) => continued(knots, trace) - origin };
}

/** Outside the knots the nearest segment goes on, as holding its end would collapse those traces. */
function continued(knots: readonly DistanceKnot[], trace: number): number {
  return knotAt(knots, trace).distanceM;
}
