import type { Profile } from '@gpr/core';
import type { SurfaceOptions } from '@gpr/depth';

/** A late time zero spoils velocities and depths with no other sign, so say what the header knows. */
export function timeZeroWarnings(profile: Profile, { firstArrival }: SurfaceOptions): string[] {
  const { headerTimeZeroNs = 0, sampleIntervalNs = Infinity, timeZero } = profile;
  const sample = Math.round(headerTimeZeroNs / sampleIntervalNs);
  if (firstArrival !== undefined || timeZero !== undefined || sample < 1) return [];
  return [
    `Times count from sample 0, but the header puts time zero at sample ${sample}. ` +
      `To use that, give --first-arrival ${sample}.`,
  ];
}
