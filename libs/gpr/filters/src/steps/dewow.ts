import { defineStep } from '../declare/define-step';
import { number } from '../declare/settings';
import { overWindows } from '../signal/lanes';

/**
 * Removes the slow swing that follows the direct wave.
 *
 * @example dewow(raw, { window: 4 });
 */
export const dewow = defineStep({
  name: 'dewow',
  summary: 'Removes the slow swing after the direct wave by subtracting a running mean in time.',
  parameters: {
    window: number({
      about: 'Length of the mean, about two antenna periods',
      unit: 'ns',
      required: true,
      above: 0,
    }),
  },
  plan: ({ window }, input) =>
    overWindows(input, window, ({ kernels }) => kernels.subtractWindowMean),
});
