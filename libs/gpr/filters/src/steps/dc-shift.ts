import { defineStep } from '../declare/define-step';
import { startIndex } from '../declare/limits';
import { tailStart } from '../declare/settings';
import { eachRun } from '../pipeline/stages';

/**
 * Subtracts each trace's constant offset, measured on its quiet tail.
 *
 * @example dcShift(raw, { startSample: '65%' });
 */
export const dcShift = defineStep({
  name: 'dc_shift',
  summary: "Subtracts each trace's constant offset, measured on its quiet tail.",
  parameters: { startSample: tailStart },
  plan({ startSample }, input) {
    const tail = startIndex(startSample, input.profile);
    return eachRun(
      input,
      ({ kernels }) =>
        (...run) =>
          kernels.subtractTailMean(...run, tail),
    );
  },
});
