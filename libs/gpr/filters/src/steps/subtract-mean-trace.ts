import { defineStep } from '../declare/define-step';
import { resolveCount } from '../declare/limits';
import { countOrPercent } from '../declare/settings';
import { lessRunningMean } from '../signal/running-mean';
import { lessTotalMean } from '../signal/total-mean';

/**
 * Removes ringing and other flat bands by subtracting the mean trace.
 *
 * @example subtractMeanTrace(raw, { windowLength: 60 });
 */
export const subtractMeanTrace = defineStep({
  name: 'subtract_mean_trace',
  summary: 'Removes ringing and other flat bands by subtracting the mean trace.',
  parameters: {
    windowLength: countOrPercent({
      about:
        'Length of a running mean, half of it each side; without it, or at 100%, the mean of all traces',
      unit: 'traces',
      min: 2,
    }),
  },
  plan({ windowLength = '100%' }, input, { onProgress }) {
    const total = input.profile.traces;
    const length = resolveCount('window_length', windowLength, { total, of: 'traces', lowest: 2 });
    const wantsAll = typeof windowLength === 'string' && parseFloat(windowLength) === 100;
    return wantsAll
      ? lessTotalMean(input, onProgress)
      : lessRunningMean(input, Math.floor(length / 2));
  },
});
