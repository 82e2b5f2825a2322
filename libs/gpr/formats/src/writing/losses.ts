import type { Profile } from '@gpr/core';
import { SIDECAR_SUFFIX } from '../sidecar/sidecar';

/** What a profile may have that another program needs and a format may have no place for. */
const features = {
  'uneven distances': (profile) => (profile.distances?.length ?? 0) > 0,
  'map coordinates': (profile) => (profile.mapFixes?.length ?? 0) > 0,
  marks: (profile) => (profile.marks?.length ?? 0) > 0,
  'the labels of marks': (profile) => profile.marks?.some(({ label }) => label) ?? false,
  'a first sample after time 0': (profile) => (profile.sampleOffset ?? 0) !== 0,
  'an elevation axis': (profile) => profile.elevationAxis !== undefined,
  'the mode of a gather': (profile) => profile.surveyMode === 'gather',
  'the time between traces': (profile) => profile.traceIntervalS !== undefined,
  'distances beside coordinates': (profile) =>
    (profile.traceSpacingM ?? profile.distances) !== undefined &&
    (profile.gpsFixes ?? profile.mapFixes ?? []).length > 0,
} satisfies Record<string, (profile: Profile) => boolean>;

/** A warning of those of a format's gaps that matter for this profile, if any do. */
export function lossWarnings(
  profile: Profile,
  format: string,
  gaps: readonly (keyof typeof features)[],
): string[] {
  const lost = gaps.filter((gap) => features[gap](profile));
  if (lost.length === 0) return [];
  return [
    `${format} cannot hold ${lost.join(', or ')}. ` +
      `That is kept in the ${SIDECAR_SUFFIX} sidecar, which other programs do not read.`,
  ];
}
