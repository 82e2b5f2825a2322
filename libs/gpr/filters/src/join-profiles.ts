import { GprError, type Profile, type ProfileSource } from '@gpr/core';
import { withoutUnset } from './declare/plan-step';
import { joinedGeometry } from './geometry/joined';
import { strideOf, type Stream } from './pipeline/stream';
import { sourceOfStream, streamOfSource } from './pipeline/streamed';

/** Intervals that differ by less than this, over a whole trace, are the same but for rounding. */
const TOLERANCE_SAMPLES = 0.01;

/**
 * Joins profiles end to end. Each trace keeps its position and marks, and distance runs on from the
 * first profile's. Closing the result closes them all.
 *
 * @example joinProfiles([await openProfile('a.rd3'), await openProfile('b.rd3')]);
 */
export function joinProfiles(sources: readonly ProfileSource[]): ProfileSource {
  const parts = sources.map(streamOfSource);
  const profiles = parts.map(({ profile }) => profile);
  const [first] = profiles;
  if (!first) throw new GprError('bad-parameter', 'There are no profiles to join.');
  profiles.forEach((profile, index) => checkFit(first, profile, index + 1));

  const warnings = sources.flatMap((source) => source.warnings);
  const geometry = joinedGeometry(profiles, (warning) => warnings.push(warning));
  return sourceOfStream(endToEnd(parts, withoutUnset({ ...first, ...geometry })), {
    warnings,
    files: sources.flatMap((source) => source.files ?? []),
    async close() {
      await Promise.all(sources.map((source) => source.close()));
    },
  });
}

function checkFit(first: Profile, other: Profile, number: number): void {
  const refuse = (cause: string, remedy: string): never => {
    throw new GprError(
      'unsupported',
      `Profile ${number} cannot be joined to the first: ${cause}. ${remedy}.`,
    );
  };
  if (other.samples !== first.samples) {
    refuse(
      `it has ${other.samples} samples, not ${first.samples}`,
      'Cut them to one length with subset',
    );
  }
  const [wanted = 0, found = 0] = [first.sampleIntervalNs, other.sampleIntervalNs];
  if (Math.abs(found - wanted) * first.samples > TOLERANCE_SAMPLES * wanted) {
    refuse(
      `its samples are ${found} ns apart, not ${wanted}`,
      'Join only lines recorded with the same window',
    );
  }
  const rows = ({ sampleOffset = 0, timeZero, elevationAxis }: Profile): string =>
    [sampleOffset, timeZero, elevationAxis?.topM, elevationAxis?.stepM].join();
  if (rows(other) !== rows(first)) {
    refuse('its rows start at another time or elevation', 'Join first, and then apply the steps');
  }
}

function endToEnd(parts: readonly Stream[], profile: Profile): Stream {
  return {
    profile,
    open(workspace) {
      const readers = parts.map((part) => ({
        read: part.open(workspace),
        length: part.profile.traces,
      }));
      return function* (firstTrace, traces, into) {
        let start = 0;
        for (const { read, length } of readers) {
          const [from, to] = [
            Math.max(firstTrace, start),
            Math.min(firstTrace + traces, start + length),
          ];
          if (from < to)
            yield* read(from - start, to - from, into + (from - firstTrace) * strideOf(profile));
          start += length;
        }
      };
    },
  };
}
