import { GprError, type DistanceKnot, type Profile } from '@gpr/core';
import { chordLength, distanceScale } from '@gpr/depth';
import { refusal } from '../declare/limits';
import { covers, knotAt, type Knot } from './knots';

/**
 * How far each trace is from the first, in m: along the GPS track or the map positions or, with
 * neither, by the header. Fixes closer than `minStepM` to the last that counted add no length.
 */
export function travelled(
  profile: Profile,
  minStepM: number,
  warn: (warning: string) => void,
): Float64Array {
  const { gpsFixes = [], mapFixes = [], traces } = profile;
  const track =
    lengthAlong(gpsFixes, minStepM, chordLength) ??
    lengthAlong(mapFixes, minStepM, (from, to) => Math.hypot(to.x - from.x, to.y - from.y));
  const distanceAt = track
    ? (trace: number): number => knotAt(track, trace).distanceM
    : byHeader(profile);
  const start = distanceAt(0);
  const distances = Float64Array.from({ length: traces }, (_, trace) =>
    Math.abs(distanceAt(trace) - start),
  );

  const outside = track ? distances.filter((_, trace) => !covers(track, trace)).length : 0;
  if (outside > 0)
    warn(
      `${outside} traces lie beyond the fixes, and are placed by continuing the nearest segment.`,
    );
  const backwards = distances.findIndex(
    (distance, trace) => distance < (distances[trace - 1] ?? 0),
  );
  if (backwards < 0) return distances;
  throw refusal(`The distance turns back at trace ${backwards}. Cut the line there with subset.`);
}

function byHeader(profile: Profile): (trace: number) => number {
  const scale = distanceScale({ ...profile, gpsFixes: undefined, mapFixes: undefined });
  if (scale) return scale.distanceAt;
  throw new GprError(
    'missing-input',
    'It needs GPS fixes in two or more places, or a trace spacing, and the profile has neither. Give --gps FILE.',
  );
}

/** Undefined if the fixes are all in one place. */
function lengthAlong<Fix extends Knot>(
  fixes: readonly Fix[],
  minStepM: number,
  lengthOf: (from: Fix, to: Fix) => number,
): DistanceKnot[] | undefined {
  let counted = fixes[0]!;
  let distanceM = 0;
  const knots = fixes.flatMap((fix, index) => {
    const step = lengthOf(counted, fix);
    // A fix that is too close is left out, so the traces around it spread between those that stay.
    if (step < minStepM)
      return index === 0 || index === fixes.length - 1 ? [{ trace: fix.trace, distanceM }] : [];
    counted = fix;
    distanceM += step;
    return [{ trace: fix.trace, distanceM }];
  });
  return distanceM > 0 ? knots : undefined;
}
