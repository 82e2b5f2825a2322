import { knotAt, type DistanceKnot, type Profile } from '@gpr/core';
import { distanceScale } from '@gpr/depth';
import { defineStep } from '../declare/define-step';
import { changeKnots, renumbered } from '../geometry/knots';
import { inBlocks } from '../pipeline/stages';
import { chunkTraces, strideOf } from '../pipeline/stream';
import { TraceRing } from '../pipeline/trace-ring';

/** Files and the steps before this one are quickest forwards, so it reads long runs that way. */
const CHUNKS_IN_A_RUN = 32;

/**
 * Turns a line round. Positions and marks stay with their traces; distance covers the same range,
 * and counts from the other end.
 *
 * @example reverse(raw);
 */
export const reverse = defineStep({
  name: 'reverse',
  summary: 'Turns the line round, as if it had been walked the other way.',
  parameters: {},
  worksOnElevations: true,
  plan(_values, input) {
    const run = CHUNKS_IN_A_RUN * chunkTraces(input.profile);
    const stride = strideOf(input.profile);
    const last = input.profile.traces - 1;
    const stream = inBlocks(reversed(input.profile), run, (workspace) => {
      const ring = new TraceRing(input, workspace, run);
      return {
        compute: (firstTrace, traces) =>
          ring.load(last + 1 - firstTrace - traces, last + 1 - firstTrace),
        copyOut(firstTrace, traces, into) {
          for (let j = 0; j < traces; j++)
            workspace.copy(ring.at(last - firstTrace - j), into + j * stride, stride);
        },
      };
    });
    return { stream, movePoint: ({ trace, sample }) => ({ trace: last - trace, sample }) };
  },
});

function reversed(profile: Profile): Profile {
  const { traceOffset = 0, traceStride = 1, marks } = profile;
  const distances = profile.distances ?? distancesAlongTrack(profile);
  const last = profile.traces - 1;
  const mirrored = (trace: number): number => last - trace;
  const ends = distances ? knotAt(distances, 0).distanceM + knotAt(distances, last).distanceM : 0;
  return {
    ...profile,
    ...changeKnots(profile, (knots) => renumbered(knots, mirrored)),
    distances:
      distances &&
      renumbered(distances, mirrored).map(({ trace, distanceM }) => ({
        trace,
        distanceM: ends - distanceM,
      })),
    marks: marks && renumbered(marks, mirrored),
    traceOffset: traceOffset + last * traceStride,
    traceStride: -traceStride,
  };
}

/** Length along a track counts from the original's start, which a reversed line no longer has. */
function distancesAlongTrack(profile: Profile): DistanceKnot[] | undefined {
  const scale = distanceScale(profile);
  if (scale?.source !== 'track') return undefined;
  const { gpsFixes = [], mapFixes = [] } = profile;
  const corners = (gpsFixes.length > 0 ? gpsFixes : mapFixes).map(({ trace }) => trace);
  return [...new Set([0, profile.traces - 1, ...corners])]
    .sort((a, b) => a - b)
    .map((trace) => ({ trace, distanceM: scale.distanceAt(trace) }));
}
