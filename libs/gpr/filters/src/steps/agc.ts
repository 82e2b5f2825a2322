import type { Address, Workspace } from '@gpr/kernels';
import { defineStep } from '../declare/define-step';
import { number } from '../declare/settings';
import { strideOf } from '../pipeline/stream';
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
      const stride = strideOf(input.profile);
      const scales = workspace.allocate(ROW_BYTES);
      return (lanes, sums, samples, half, { first, count }) => {
        const inverses = workspace.doubles(scales, count);
        for (let j = 0; j < count; j++)
          inverses[j] = 1 / (finitePeak(workspace, first + j * stride, samples) || 1);
        workspace.kernels.divideByWindowRms(lanes, sums, samples, half, scales, FLOOR);
      };
    }),
});

function finitePeak(workspace: Workspace, trace: Address, samples: number): number {
  const peak = workspace.kernels.peak(trace, samples);
  if (Number.isFinite(peak)) return peak;
  const finite = workspace.floats(trace, samples).filter(Number.isFinite);
  return finite.reduce((largest, value) => Math.max(largest, Math.abs(value)), 0);
}
