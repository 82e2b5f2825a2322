// Checks that need the profile as well as the value.

import { GprError, requireSampleInterval, type Profile } from '@gpr/core';
import type { CountOrPercent } from './settings';

/** A parameter's value does not suit this profile. */
export function refusal(message: string): GprError {
  return new GprError('bad-parameter', message);
}

/** A count of at most `total`. A percentage of that is raised to `lowest`. */
export function resolveCount(
  name: string,
  value: CountOrPercent,
  { total, of, lowest }: { total: number; of: 'samples' | 'traces'; lowest: number },
): number {
  if (typeof value === 'string')
    return Math.max(lowest, Math.round((parseFloat(value) * total) / 100));
  if (value <= total) return value;
  throw refusal(
    `${name} is ${value}, but the profile has ${total} ${of}. Give at most that, or a percentage.`,
  );
}

/** The index of a `start_sample`, which counts from 1. */
export function startIndex(startSample: CountOrPercent, { samples }: Profile): number {
  return (
    resolveCount('start_sample', startSample, { total: samples, of: 'samples', lowest: 1 }) - 1
  );
}

/** The time axis: sample i is at `(offset + i) × dt` ns. */
export function timeAxis(profile: Profile): { dt: number; offset: number } {
  return { dt: requireSampleInterval(profile, 'It'), offset: profile.sampleOffset ?? 0 };
}
