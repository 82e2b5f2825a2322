import { defineStep } from '../declare/define-step';
import { integer } from '../declare/settings';
import { stackedProfile } from '../geometry/stacked';
import { strideOf } from '../pipeline/stream';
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
  plan: ({ count }, input) => ({
    profile: stackedProfile(input.profile, count),
    open(workspace) {
      const writeMean = openTraceMean(input, workspace);
      return function* (firstTrace, traces, into) {
        for (let j = 0; j < traces; j++) {
          const first = (firstTrace + j) * count;
          const end = Math.min(first + count, input.profile.traces);
          yield* writeMean(first, end, into + j * strideOf(input.profile));
        }
      };
    },
  }),
});
