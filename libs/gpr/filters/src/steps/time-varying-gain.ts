import { defineStep } from '../declare/define-step';
import { startIndex, timeAxis } from '../declare/limits';
import { countOrPercent, number } from '../declare/settings';
import { withGain } from '../signal/gain';

/**
 * Multiplies by A·t + e^(B·t), with t in µs from the sample before `startSample`.
 *
 * @example timeVaryingGain(raw, { linearGain: 135, exponentialGain: 20 });
 */
export const timeVaryingGain = defineStep({
  name: 'time_varying_gain',
  summary: 'Strengthens late samples by A·t + e^(B·t), with t in µs.',
  parameters: {
    linearGain: number({ about: 'Linear gain A', unit: '1/µs', default: 0, min: 0, max: 1000 }),
    exponentialGain: number({
      about: 'Exponential gain B',
      unit: '1/µs',
      default: 0,
      min: 0,
      max: 1000,
    }),
    startSample: countOrPercent({
      about: 'First sample to gain, counted from 1',
      default: 1,
      min: 1,
    }),
  },
  plan({ linearGain, exponentialGain, startSample }, input) {
    const start = startIndex(startSample, input.profile);
    const { dt } = timeAxis(input.profile);
    return withGain(input, {
      step: 'time_varying_gain',
      parameter: 'exponential_gain',
      strength: exponentialGain,
      gainAt(sample, strength) {
        const micros = (Math.max(0, sample - start + 1) * dt) / 1000;
        return linearGain * micros + Math.exp(strength * micros);
      },
    });
  },
});
