import { defineStep } from '../declare/define-step';
import { number } from '../declare/settings';
import { overWindows, ROW_BYTES } from '../signal/lanes';

/** What is quieter than this share of the trace's peak is rounding, and is not raised to match. */
const FLOOR = 1e-9;

/**
 * Automatic gain control. It shows weak reflectors, and destroys relative amplitudes.
 *
 * @example agc(raw, { window: 10 });
 */
export const agc = defineStep({
  name: 'agc',
  summary: 'Evens out amplitudes by dividing each sample by the rms of a window around it.',
  parameters: {
    window: number({ about: 'Length of the window', unit: 'ns', required: true, above: 0 }),
  },
  plan: ({ window }, input) =>
    overWindows(input, window, (workspace) => {
      const scales = workspace.allocate(ROW_BYTES);
      return (...windows) => workspace.kernels.divideByWindowRms(...windows, scales, FLOOR);
    }),
});
