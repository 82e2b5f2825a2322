import type { Radargram } from '@gpr/core';
import { Workspace } from '@gpr/kernels';
import { timeAxis } from '../declare/limits';
import { FLOAT_BYTES } from '../pipeline/stream';
import { Fourier, POINT_BYTES, powerOfTwoFrom, QUAD } from './fourier';

/** Slower swings than this, in cycles a trace, are wow. */
const FEWEST_CYCLES = 4;
/** Power is summed over this share of a frequency on each side, so that a band beats a spike. */
const SMOOTHING = 0.3;

/**
 * The frequency that carries most of the signal, which in the ground is often well below the
 * antenna's nominal one. Undefined if all traces are constant.
 */
export function peakFrequencyMHz(radargram: Radargram): number | undefined {
  const power = powerSpectrum(radargram);
  const length = 2 * power.length;
  const running = [0];
  for (const value of power) running.push(running.at(-1)! + value);

  const lowest = Math.ceil((FEWEST_CYCLES * length) / radargram.samples);
  let best = { bin: 0, power: 0 };
  for (let bin = lowest; bin * (1 + SMOOTHING) < power.length; bin++) {
    const around =
      running[Math.ceil(bin * (1 + SMOOTHING))]! - running[Math.floor(bin * (1 - SMOOTHING))]!;
    if (around > best.power) best = { bin, power: around };
  }
  return best.power > 0 ? (1000 * best.bin) / (length * timeAxis(radargram).dt) : undefined;
}

/** Summed over the traces, each less the line between its ends, which would ring as a step. */
function powerSpectrum({ data, samples, traces }: Radargram): Float64Array {
  const length = powerOfTwoFrom(2 * samples);
  const pitch = POINT_BYTES / FLOAT_BYTES;
  const workspace = new Workspace();
  const fourier = new Fourier(workspace, length);
  const address = workspace.allocate(length * POINT_BYTES);
  const series = workspace.floats(address, length * pitch);
  const power = new Float64Array(length / 2);
  for (let first = 0; first < traces; first += QUAD) {
    series.fill(0);
    for (let j = first; j < Math.min(first + QUAD, traces); j++) {
      const trace = data.subarray(j * samples, (j + 1) * samples);
      const slope = (trace.at(-1)! - trace[0]!) / (samples - 1);
      trace.forEach((value, i) => (series[i * pitch + j - first] = value - trace[0]! - slope * i));
    }
    fourier.forward(address);
    for (let at = 0; at < power.length * pitch; at++)
      power[Math.floor(at / pitch)]! += series[at]! ** 2;
  }
  return power;
}
