// What was written into the samples. All of it is made up.
import { fileURLToPath } from 'node:url';

export function sample(path: string): string {
  return fileURLToPath(new URL(`../../samples/${path}`, import.meta.url));
}

/** Whole numbers that differ in every place, so that a transposed or scaled read shows. */
const data = Float32Array.from(
  { length: 8 * 6 },
  (_, k) => 301 * (k % 8) - 977 * Math.floor(k / 8),
);

export const steps = [
  { step: 'subset', parameters: { first_trace: 10, last_trace: 15, first_sample: 2 } },
  { step: 'dc_shift', parameters: { start_sample: '65%' } },
];

export const line = {
  data,
  samples: 8,
  traces: 6,
  sampleIntervalNs: 0.125,
  sampleOffset: 2,
  traceOffset: 10,
  headerTimeZeroNs: 0.25,
  traceSpacingM: 0.5,
  startDistanceM: 5,
  surveyMode: 'reflection',
  gpsFixes: [
    { trace: 0, latitude: -70.5, longitude: -8.25, elevationM: 42 },
    { trace: 5, latitude: -70.50002, longitude: -8.25003, elevationM: 42.5 },
  ],
  marks: [{ trace: 3, label: 'Stake Å' }],
  antennaSeparationM: 0.14,
  antenna: '800 MHz synthetic',
  antennaFrequencyMHz: 800,
  instrument: 'Synthetic',
  recordedAt: '2024-04-12T10:30:00',
  header: { SITE: 'Nowhere' },
  history: steps,
};

/** With the fields of a sidecar that `line` cannot have. */
export const terrain = {
  data: data.map((value, k) => (k === 0 ? NaN : value / 8)),
  samples: 8,
  traces: 6,
  sampleIntervalNs: 0.125,
  traceStride: 2,
  regridded: true,
  timeZero: 'first-arrival',
  elevationAxis: {
    topM: 1210,
    stepM: 0.0125,
    surface: [
      { trace: 0, elevationM: 1209.9875 },
      { trace: 5, elevationM: 1210 },
    ],
  },
  distances: [
    { trace: 0, distanceM: 0 },
    { trace: 2.5, distanceM: 1 },
    { trace: 5, distanceM: 3 },
  ],
  traceIntervalS: 0.1,
  mapFixes: [
    { trace: 0, x: 500_000, y: 6_700_000 },
    { trace: 5, x: 500_003, y: 6_700_000, elevationM: 1210 },
  ],
};

export const layers = [
  {
    name: 'Base, "firm"',
    points: [
      { trace: 0, sample: 4.25, confidence: 0.5 },
      { trace: 5, sample: 6, confidence: 1 },
    ],
  },
  { name: '=Crust', points: [{ trace: 2, sample: 1 }] },
];
