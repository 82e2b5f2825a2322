import type { Address, Workspace } from '@gpr/kernels';
import { FLOAT_BYTES, strideOf } from '../pipeline/stream';
import { add, conjugate, multiply, scale, subtract, type Complex } from './complex';
import { Fourier, POINT_BYTES, powerOfTwoFrom, VECTOR_BYTES } from './fourier';

/** What a filter multiplies the spectrum by, at a frequency from 0 to 0.5 cycles per sample. */
export type Response = (frequency: number) => Complex;

/**
 * Prepares a filter for up to four consecutive traces, padded to at least twice their length. It
 * returns the address of the result as a quad: one vector of four traces for each sample.
 */
export function spectralFilter(
  workspace: Workspace,
  samples: number,
  response: Response,
): (first: Address, traces: number) => Address {
  const { kernels } = workspace;
  // Two real samples make one complex point, so this many points hold twice the trace.
  const points = powerOfTwoFrom(Math.max(samples, 2));
  const fourier = new Fourier(workspace, points);
  const series = workspace.allocate(points * POINT_BYTES);
  const filtered = workspace.allocate(points * POINT_BYTES);
  const factors = workspace.allocate(points * 4 * FLOAT_BYTES);
  for (let k = 0; k < points; k++) {
    workspace.floats(factors + k * 4 * FLOAT_BYTES, 4).set(pairFactors(response, k, points));
  }
  return (first, traces) => {
    kernels.toQuad(series, VECTOR_BYTES, first, strideOf({ samples }), traces, samples);
    workspace.clear(series + samples * VECTOR_BYTES, series + points * POINT_BYTES);
    fourier.forward(series);
    kernels.mixSpectrum(filtered, series, points, factors);
    fourier.inverse(filtered);
    return filtered;
  };
}

/** Unpacking the pairs, filtering and packing again, folded into the two factors of one point. */
function pairFactors(response: Response, k: number, points: number): number[] {
  // A real signal has no phase at zero or at the Nyquist frequency.
  const at = (bin: number): Complex => {
    const value = response(bin / (2 * points));
    return k === 0 ? [value[0], 0] : value;
  };
  const [lower, upper] = [at(k), conjugate(at(points - k))];
  const mean = scale(add(lower, upper), 0.5 / points);
  const spread = scale(subtract(lower, upper), 0.5 / points);
  const angle = (Math.PI * k) / points;
  return [
    ...subtract(mean, scale(spread, Math.sin(angle))),
    ...multiply(spread, [0, Math.cos(angle)]),
  ];
}
