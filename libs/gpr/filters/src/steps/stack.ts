import type { Workspace } from '@gpr/kernels';
import { defineStep } from '../declare/define-step';
import { integer } from '../declare/settings';
import { Groups, stackedProfile } from '../geometry/stacked';
import { strideOf, type Reader, type Stream } from '../pipeline/stream';
import { openTraceMean } from '../signal/trace-mean';

/**
 * Replaces each group of traces by their mean. A short last group is kept.
 *
 * @example stack(raw, { count: 4 });
 */
export const stack = defineStep({
  name: 'stack',
  summary: 'Lowers noise and shortens the profile by averaging groups of traces.',
  parameters: {
    count: integer({ about: 'Traces in a group', unit: 'traces', required: true, min: 1 }),
  },
  worksOnElevations: true,
  plan({ count }, input) {
    const groups = new Groups(input.profile.traces, count);
    return {
      stream: {
        profile: stackedProfile(input.profile, groups),
        open: (workspace) => openStacker(input, groups, workspace),
      },
      movePoint: ({ trace, sample }) => ({ trace: groups.placeOf(trace), sample }),
    };
  },
});

function openStacker(input: Stream, groups: Groups, workspace: Workspace): Reader {
  const writeMean = openTraceMean(input, workspace);
  return function* (firstTrace, traces, into) {
    for (let j = 0; j < traces; j++) {
      const to = into + j * strideOf(input.profile);
      yield* writeMean(groups.first(firstTrace + j), groups.last(firstTrace + j) + 1, to);
    }
  };
}
