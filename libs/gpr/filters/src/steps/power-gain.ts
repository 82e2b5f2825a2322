import { defineStep } from '../declare/define-step';
import { timeAxis } from '../declare/limits';
import { number } from '../declare/settings';
import { withGain } from '../signal/gain';

/**
 * Multiplies by a power of the two-way time in ns.
 *
 * @example powerGain(raw, { power: 1.5 });
 */
export const powerGain = defineStep({
  name: 'power_gain',
  summary: 'Makes up for spreading by multiplying by a power of the time in ns.',
  parameters: { power: number({ about: 'The power, usually 1 to 2', default: 1, min: 0 }) },
  plan({ power }, input) {
    const { dt, offset } = timeAxis(input.profile);
    return withGain(input, {
      step: 'power_gain',
      parameter: 'power',
      strength: power,
      gainAt: (sample, strength) => ((offset + sample) * dt) ** strength,
    });
  },
});
