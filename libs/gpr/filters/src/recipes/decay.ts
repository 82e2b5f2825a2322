import type { Radargram } from '@gpr/core';
import { timeAxis } from '../declare/limits';

const STRONGEST = 2.5;

/** The power of time that levels the rms amplitude, by a straight line through their logarithms. */
export function decayPower(radargram: Radargram, afterNs: number): number {
  const { dt, offset } = timeAxis(radargram);
  const points = Array.from(rmsBySample(radargram), (rms, i) => ({ time: (offset + i) * dt, rms }))
    .filter(({ time, rms }) => time >= afterNs && rms > 0)
    // Weighing by 1/t keeps the long noisy tail from outvoting the part that has echoes.
    .map(({ time, rms }) => ({ x: Math.log(time), y: Math.log(rms), weight: 1 / time }));
  if (points.length < 2) return 0;

  const total = points.reduce((sum, { weight }) => sum + weight, 0);
  const mean = (of: (x: number, y: number) => number): number =>
    points.reduce((sum, { x, y, weight }) => sum + weight * of(x, y), 0) / total;
  const centre = mean((x) => x);
  const slope = mean((x, y) => (x - centre) * y) / mean((x) => (x - centre) ** 2);
  return Math.min(Math.max(-slope, 0), STRONGEST);
}

function rmsBySample({ data, samples, traces }: Radargram): Float64Array {
  const energy = new Float64Array(samples);
  for (let at = 0; at < data.length; at++) energy[at % samples]! += data[at]! ** 2;
  return energy.map((sum) => Math.sqrt(sum / traces));
}
