import { defineStep } from '../declare/define-step';
import { startIndex } from '../declare/limits';
import { tailStart } from '../declare/settings';
import { eachRun } from '../pipeline/stages';

/**
 * Moves each value towards its trace's mean by the noise level of the trace's tail. Despite the
 * name, which is GroundVision's, the offset stays: `dcShift` removes that.
 *
 * @example dcRemoval(raw, { startSample: '65%' });
 */
export const dcRemoval = defineStep({
  name: 'dc_removal',
  summary:
    "Suppresses noise: moves each value towards its trace's mean by the deviation of the tail.",
  parameters: { startSample: tailStart },
  plan({ startSample }, input) {
    const tail = startIndex(startSample, input.profile);
    return eachRun(
      input,
      ({ kernels }) =>
        (...run) =>
          kernels.suppressNoise(...run, tail),
    );
  },
});
