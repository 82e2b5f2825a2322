import type { Profile, Radargram } from '@gpr/core';

/** A 500 MHz Ricker wavelet of peak 1, whose time at distance x is given by one of these. */
type Wavelet =
  | { flatNs: number }
  | { apexNs: number; atM: number; velocity: number }
  | { throughNs: number; atM: number; nsPerM: number };

type Shape = Wavelet | { sineMHz: number } | { burstNs: number };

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
  const data = new Float32Array(traces * samples).map((_, at) =>
    amplitude(shape, Math.floor(at / samples) * traceSpacingM, (at % samples) * sampleIntervalNs),
  );
  return { ...profile, data, samples, traces };
}

function amplitude(shape: Shape, x: number, t: number): number {
  if ('sineMHz' in shape) return Math.sin((2 * Math.PI * shape.sineMHz * t) / 1000);
  if ('burstNs' in shape)
    return Math.exp(-((t - shape.burstNs) ** 2) / 18) * Math.cos(Math.PI * (t - shape.burstNs));
  const a = (Math.PI * 0.5 * (t - arrivalNs(shape, x))) ** 2;
  return (1 - 2 * a) * Math.exp(-a);
}

function arrivalNs(wavelet: Wavelet, x: number): number {
  if ('flatNs' in wavelet) return wavelet.flatNs;
  if ('apexNs' in wavelet)
    return Math.hypot(wavelet.apexNs, (2 * (x - wavelet.atM)) / wavelet.velocity);
  return wavelet.throughNs + wavelet.nsPerM * (x - wavelet.atM);
}
