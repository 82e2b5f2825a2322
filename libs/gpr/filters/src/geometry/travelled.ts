import { covers, GprError, type Knot, type Profile } from '@gpr/core';
import { chordLength, distanceScale, type DistanceScale } from '@gpr/depth';
import { refusal } from '../declare/limits';

/**
 * How far each trace is from the first, in m: along the GPS track or the map positions or, with
 * neither, by the header. Fixes closer than `minStepM` to the last that counted add no length.
 */
export function travelled(
  profile: Profile,
  minStepM: number,
  warn: (warning: string) => void,
): Float64Array {
  const { distanceAt } = alongTrack(profile, minStepM, warn) ?? byHeader(profile);
  const start = distanceAt(0);
  const distances = Float64Array.from({ length: profile.traces }, (_, trace) =>
    Math.abs(distanceAt(trace) - start),
  );
  const backwards = distances.findIndex(
    (distance, trace) => distance < (distances[trace - 1] ?? 0),
  );
  if (backwards < 0) return distances;
  throw refusal(`The distance turns back at trace ${backwards}. Cut the line there with subset.`);
}

/** Undefined if the fixes are all in one place. */
function alongTrack(
  { samples, traces, gpsFixes = [], mapFixes = [] }: Profile,
  minStepM: number,
  warn: (warning: string) => void,
): DistanceScale | undefined {
  const tracks = {
    gpsFixes: thinned(gpsFixes, minStepM, chordLength),
    mapFixes: thinned(mapFixes, minStepM, (from, to) => Math.hypot(to.x - from.x, to.y - from.y)),
  };
  for (const [kind, fixes] of Object.entries(tracks)) {
    const scale = distanceScale({ samples, traces, [kind]: fixes });
    if (!scale) continue;
    let outside = 0;
    for (let trace = 0; trace < traces; trace++) if (!covers(fixes, trace)) outside++;
    if (outside > 0) {
      warn(
        `${outside} traces lie beyond the fixes, and are placed by continuing the nearest segment.`,
      );
    }
    return scale;
  }
  return undefined;
}

function byHeader(profile: Profile): DistanceScale {
  const scale = distanceScale({ ...profile, gpsFixes: undefined, mapFixes: undefined });
  if (scale) return scale;
  throw new GprError(
    'missing-input',
    'It needs GPS fixes in two or more places, or a trace spacing, and the profile has neither. Give --gps FILE.',
  );
}

/** Leaves out fixes that are too close, so the traces around them spread between those that stay. */
function thinned<Fix extends Knot>(
  fixes: readonly Fix[],
  minStepM: number,
  lengthOf: (from: Fix, to: Fix) => number,
): Fix[] {
  const kept = fixes.slice(0, 1);
  for (const fix of fixes.slice(1)) {
    const counted = kept.at(-1)!;
    if (lengthOf(counted, fix) >= minStepM) kept.push(fix);
    // A line that ends at a standstill ends there, and does not run on.
    else if (fix === fixes.at(-1)) kept.push({ ...counted, trace: fix.trace });
  }
  return kept;
}
