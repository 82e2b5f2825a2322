import type { Profile, Radargram } from '@gpr/core';

/** A 500 MHz Ricker wavelet of peak 1, whose time at distance x is given by one of these. */
type Wavelet =
  | { flatNs: number }
  | { apexNs: number; atM: number; velocity: number }
  | { throughNs: number; atM: number; nsPerM: number };

type Shape = Wavelet | { sineMHz: number } | { burstNs: number };

/** Past this exponent, a wavelet is too small for a float. */
const NEGLIGIBLE = 110;

/** A profile too large to write out. */
export interface Synthetic {
  traces: number;
  samples: number;
  shape: Shape;
}

export function synthesise(
  { traces, samples, shape }: Synthetic,
  profile: Partial<Profile>,
): Radargram {
  const { sampleIntervalNs = 0, traceSpacingM = 0 } = profile;
  const data = new Float32Array(traces * samples);
  for (let j = 0; j < traces; j++) {
    const amplitudeAt = traceOf(shape, j * traceSpacingM);
    for (let i = 0; i < samples; i++) data[j * samples + i] = amplitudeAt(i * sampleIntervalNs);
  }
  return { ...profile, data, samples, traces };
}

function traceOf(shape: Shape, x: number): (timeNs: number) => number {
  if ('sineMHz' in shape) return (t) => Math.sin((2 * Math.PI * shape.sineMHz * t) / 1000);
  if ('burstNs' in shape) {
    const { burstNs } = shape;
    return (t) => Math.exp(-((t - burstNs) ** 2) / 18) * Math.cos(Math.PI * (t - burstNs));
  }
  const arrival = arrivalNs(shape, x);
  return (t) => {
    const a = (Math.PI * 0.5 * (t - arrival)) ** 2;
    return a > NEGLIGIBLE ? 0 : (1 - 2 * a) * Math.exp(-a);
  };
}

function arrivalNs(wavelet: Wavelet, x: number): number {
  if ('flatNs' in wavelet) return wavelet.flatNs;
  if ('apexNs' in wavelet)
    return Math.hypot(wavelet.apexNs, (2 * (x - wavelet.atM)) / wavelet.velocity);
  return wavelet.throughNs + wavelet.nsPerM * (x - wavelet.atM);
}
