import { formatEnviHeader } from '@envi/header';
import type { Profile } from '@gpr/core';

/** Keys of our own, which keep the axes with the raster if the sidecar is lost. */
export const ownKeys = {
  sampleIntervalNs: 'gpr sample interval ns',
  traceSpacingM: 'gpr trace spacing m',
  startDistanceM: 'gpr start distance m',
} as const;

/** The header of an upright float32 raster. */
export function formatHdr(profile: Profile): string {
  const { traceOffset = 0, sampleOffset = 0, traceStride = 1, regridded = false } = profile;
  const start = (offset: number): number | undefined =>
    Number.isInteger(offset) && offset > 0 ? offset + 1 : undefined;
  const evenSpacing = profile.distances ? undefined : profile.traceSpacingM;
  return formatEnviHeader({
    description: 'Radar profile with a column for each trace and a row for each sample',
    samples: profile.traces,
    lines: profile.samples,
    bands: 1,
    'header offset': 0,
    'file type': 'ENVI Standard',
    'data type': 4,
    interleave: 'bsq',
    'byte order': 0,
    'x start': traceStride === 1 && !regridded ? start(traceOffset) : undefined,
    'y start': start(sampleOffset),
    [ownKeys.sampleIntervalNs]: profile.sampleIntervalNs,
    [ownKeys.traceSpacingM]: evenSpacing,
    [ownKeys.startDistanceM]: evenSpacing && profile.startDistanceM,
  });
}
