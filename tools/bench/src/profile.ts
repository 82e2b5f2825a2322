import { closeSync, existsSync, fsyncSync, openSync, writeFileSync, writeSync } from 'node:fs';
import { join } from 'node:path';

/** The usual size of a snow survey's profile. */
export const TRACES = 37_745;
export const SAMPLES = 1024;
export const SAMPLE_INTERVAL_NS = 0.152166;
export const TRACE_SPACING_M = 0.008688;

/** The three classic filters, as arguments of `gpr process`. */
export function classicChain(windowLength = 60): string[] {
  return [
    `subtract-mean-trace:window-length=${windowLength}`,
    'time-varying-gain:linear-gain=135,exponential-gain=20',
    'dc-removal',
  ].flatMap((step) => ['-s', step]);
}

/** The path of a made-up RAMAC profile of so many traces, which is written on first use. */
export function benchmarkProfile(folder: string, traces = TRACES): string {
  const path = join(folder, `profile-${traces}.rd3`);
  if (existsSync(path)) return path;
  const header = {
    SAMPLES,
    FREQUENCY: 1000 / SAMPLE_INTERVAL_NS,
    'DISTANCE FLAG': 1,
    'DISTANCE INTERVAL': TRACE_SPACING_M,
    TIMEWINDOW: SAMPLES * SAMPLE_INTERVAL_NS,
    'LAST TRACE': traces,
  };
  const lines = Object.entries(header).map(([key, value]) => `${key}:${value}\r\n`);
  writeFileSync(path.replace(/rd3$/, 'rad'), lines.join(''));

  const file = openSync(path, 'w');
  const noise = seededNoise();
  for (let trace = 0; trace < traces; trace++) writeSync(file, synthesise(trace, noise));
  // Otherwise the system would still be writing it out during the first timings.
  fsyncSync(file);
  closeSync(file);
  return path;
}

/** An offset, noise, a direct wave, a wavy layer and a row of buried targets. */
function synthesise(trace: number, noise: () => number): Int16Array {
  const values = new Int16Array(SAMPLES);
  for (let i = 0; i < SAMPLES; i++) values[i] = 150 + 200 * noise();
  const sideways = ((trace % 1500) - 750) * TRACE_SPACING_M;
  addWavelet(values, 6, 12_000);
  addWavelet(values, 45 + 8 * Math.sin(trace / 700), 3000);
  addWavelet(values, Math.hypot(22, sideways / 0.05), 4000 / (1 + sideways ** 2));
  return values;
}

/** A 500 MHz Ricker wavelet. */
function addWavelet(values: Int16Array, timeNs: number, amplitude: number): void {
  const centre = Math.round(timeNs / SAMPLE_INTERVAL_NS);
  for (let i = centre - 20; i <= centre + 20; i++) {
    const a = (Math.PI * 0.5 * (i * SAMPLE_INTERVAL_NS - timeNs)) ** 2;
    values[i]! += amplitude * (1 - 2 * a) * Math.exp(-a);
  }
}

function seededNoise(): () => number {
  const state = Int32Array.of(1);
  return () => (state[0] = (Math.imul(state[0]!, 1664525) + 1013904223) | 0) / 2 ** 31;
}
