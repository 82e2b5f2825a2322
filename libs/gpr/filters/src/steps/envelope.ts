import { defineStep } from '../declare/define-step';
import { eachGroup } from '../pipeline/stages';
import { strideOf } from '../pipeline/stream';
import { QUAD, VECTOR_BYTES } from '../signal/fourier';
import { spectralFilter } from '../signal/spectral-filter';

/**
 * The modulus of the analytic signal: a reflector's strength, whatever its phase. An offset counts
 * as strength, so take it out first with `dewow` or `dcShift`.
 *
 * @example envelope(dewow(raw, { window: 4 }));
 */
export const envelope = defineStep({
  name: 'envelope',
  summary: 'Gives the strength of the signal without its phase. Remove any offset first.',
  parameters: {},
  plan(_values, input) {
    const { samples } = input.profile;
    const stride = strideOf(input.profile);
    return eachGroup(input, QUAD, (workspace) => {
      const { kernels } = workspace;
      const hilbert = spectralFilter(workspace, samples, () => [0, -1]);
      const quadrature = workspace.allocate(QUAD * stride);
      return (first, traces) => {
        kernels.fromQuad(hilbert(first, traces), VECTOR_BYTES, quadrature, stride, traces, samples);
        for (let j = 0; j < traces; j++)
          kernels.modulus(first + j * stride, quadrature + j * stride, samples);
      };
    });
  },
});
