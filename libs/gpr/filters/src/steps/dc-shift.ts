import { defineStep } from '../declare/define-step';
import { startIndex } from '../declare/limits';
import { countOrPercent } from '../declare/settings';
import { eachTrace } from '../pipeline/stages';
import { FLOAT_BYTES } from '../pipeline/stream';

/**
 * Subtracts each trace's constant offset, measured on its quiet tail.
 *
 * @example dcShift(raw, { startSample: '65%' });
 */
export const dcShift = defineStep({
  name: 'dc_shift',
  summary: "Subtracts each trace's constant offset, measured on its quiet tail.",
  parameters: {
    startSample: countOrPercent({
      about: 'First sample of the tail, counted from 1',
      default: '65%',
      min: 1,
    }),
  },
  plan({ startSample }, input) {
    const { samples } = input.profile;
    const start = startIndex(startSample, input.profile);
    return eachTrace(input, ({ kernels }) => (trace) => {
      const offset = kernels.mean(trace + start * FLOAT_BYTES, samples - start);
      kernels.subtractConstant(trace, samples, offset);
    });
  },
});
