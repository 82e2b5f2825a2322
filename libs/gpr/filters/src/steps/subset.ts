import type { Profile } from '@gpr/core';
import { defineStep } from '../declare/define-step';
import { refusal } from '../declare/limits';
import { integer } from '../declare/settings';
import { changeKnots, renumbered } from '../geometry/knots';
import { mapTraces } from '../pipeline/stages';
import { FLOAT_BYTES, type Stream } from '../pipeline/stream';

/**
 * Cuts out a transect. It remembers its place, so depths and positions stay those of the original.
 *
 * @example subset(raw, { firstTrace: 100, lastTrace: 299, lastSample: 511 });
 */
export const subset = defineStep({
  name: 'subset',
  summary: 'Cuts out a transect, which keeps the depths and positions of the original.',
  parameters: {
    firstTrace: integer({ about: 'First trace to keep, counted from 0', min: 0 }),
    lastTrace: integer({ about: 'Last trace to keep', min: 0 }),
    firstSample: integer({ about: 'First sample to keep, counted from 0', min: 0 }),
    lastSample: integer({ about: 'Last sample to keep', min: 0 }),
  },
  worksOnElevations: true,
  plan({ firstTrace = 0, lastTrace, firstSample = 0, lastSample }, input) {
    const traces = lengthOf('trace', firstTrace, lastTrace, input.profile.traces);
    const samples = lengthOf('sample', firstSample, lastSample, input.profile.samples);
    return {
      stream: keepSamples(keepTraces(input, firstTrace, traces), firstSample, samples),
      movePoint: ({ trace, sample }) => ({
        trace: trace - firstTrace,
        sample: sample - firstSample,
      }),
    };
  },
});

function lengthOf(item: string, first: number, last: number | undefined, total: number): number {
  for (const [end, value] of Object.entries({ first, last: last ?? first })) {
    if (value >= total) {
      throw refusal(`${end}_${item} is ${value}, but the profile has ${item}s 0 to ${total - 1}.`);
    }
  }
  if (last !== undefined && last < first) {
    throw refusal(`last_${item} (${last}) comes before first_${item} (${first}). Exchange them.`);
  }
  return (last ?? total - 1) - first + 1;
}

function keepTraces({ profile, open }: Stream, first: number, traces: number): Stream {
  return {
    profile: { ...profile, ...placeOnLine(profile, first, traces), traces },
    open(workspace) {
      const read = open(workspace);
      return (firstTrace, count, into) => read(first + firstTrace, count, into);
    },
  };
}

function placeOnLine(profile: Profile, first: number, traces: number): Partial<Profile> {
  const { traceOffset = 0, traceStride = 1, startDistanceM = 0, traceSpacingM, marks } = profile;
  const local = (trace: number): number => trace - first;
  return {
    // Fixes outside the transect stay, because distance along a GPS track counts from its start.
    ...changeKnots(profile, (knots) => renumbered(knots, local)),
    marks: marks && renumbered(marks, local).filter(({ trace }) => trace >= 0 && trace < traces),
    traceOffset: traceOffset + first * traceStride,
    ...(traceSpacingM === undefined
      ? {}
      : { startDistanceM: startDistanceM + first * traceSpacingM }),
  };
}

function keepSamples(input: Stream, first: number, samples: number): Stream {
  const { sampleOffset = 0, headerTimeZeroNs, sampleIntervalNs = 0 } = input.profile;
  const profile: Profile = {
    ...input.profile,
    samples,
    sampleOffset: sampleOffset + first,
    headerTimeZeroNs:
      headerTimeZeroNs === undefined ? undefined : headerTimeZeroNs - first * sampleIntervalNs,
  };
  if (samples === input.profile.samples) return { ...input, profile };
  return mapTraces(input, profile, (workspace) => (from, to) => {
    workspace.copy(from + first * FLOAT_BYTES, to, samples * FLOAT_BYTES);
  });
}
