import { containing, near, type Suite } from '../../suite';
import type { run } from './maker';

const series = (length: number, valueAt: (i: number) => number): number[] =>
  Array.from({ length }, (_, i) => valueAt(i));
const sine = (megahertz: number, i: number): number => Math.sin(2 * Math.PI * megahertz * i * 1e-4);
const triangle = (offset: number, start = 10): number[] =>
  series(100, (i) => offset + Math.max(0, 1 - Math.abs(i - start - 10) / 10));
/** What a running mean of 31 samples leaves of 200 MHz. */
const dewowed = 1 - Math.sin(Math.PI * 0.2 * 3.1) / (31 * Math.sin(Math.PI * 0.02));
const bandGains = [
  [200, 0.043595],
  [250, 0.5],
  [500, 0.999988],
  [750, 0.5],
  [1000, 0.017617],
] as const;

export default {
  suiteName: 'Steps along time',
  tests: [
    {
      name: 'dewow of a constant is 0',
      data: [[9, 9, 9, 9, 9]],
      steps: ['dewow:window=0.2'],
      expect: { data: [[0, 0, 0, 0, 0]] },
    },
    {
      name: 'dewow of a ramp is 0 inside, and −a·h/2 at the start',
      data: [series(7, (i) => 3 * i)],
      steps: ['dewow:window=0.4'],
      expect: { data: [[-3, -1.5, 0, 0, 0, 1.5, 3]] },
    },
    {
      name: 'dewow scales a sinusoid',
      data: { traces: 1, samples: 100, shape: { sineMHz: 200 } },
      steps: ['dewow:window=3', 'subset:first-sample=40,last-sample=49'],
      expect: { data: [series(10, (i) => dewowed * sine(200, 40 + i))] },
    },
    ...[0, 50].map((offset) => ({
      name: `time zero picks 12.5 on a triangle over ${offset}`,
      data: [triangle(offset)],
      steps: ['time-zero:threshold=0.25'],
      tolerance: 1e-4,
      expect: {
        data: [{ 0: offset + 0.25, 1: offset + 0.35, length: 87 }],
        profile: { timeZero: 'first-arrival' as const, sampleIntervalNs: 0.1 },
      },
    })),
    {
      name: 'time zero uses the median pick, which a constant trace has no part in',
      data: [
        [0, 0, 1, 0, 0, 0, 0],
        [0, 0, 0, 0, 1, 0, 0],
        [2, 2, 2, 2, 2, 2, 2],
      ],
      steps: ['time-zero:threshold=1'],
      expect: {
        data: [
          [0, 0, 0, 0],
          [0, 1, 0, 0],
          [2, 2, 2, 2],
        ],
      },
    },
    {
      name: 'time zero by trace removes drift',
      data: [
        [0, 0, 1, 0, 0, 0, 0],
        [0, 0, 0, 0, 1, 0, 0],
        [2, 2, 2, 2, 2, 2, 2],
      ],
      steps: ['time-zero:threshold=1,per-trace'],
      expect: {
        data: [
          [1, 0, 0],
          [1, 0, 0],
          [2, 2, 2],
        ],
      },
    },
    {
      name: 'time zero at a whole sample',
      data: [[0, 1, 2, 3, 4]],
      steps: ['time-zero:at=0.3'],
      expect: { data: [[3, 4]] },
    },
    {
      name: "time zero on a subset counts in the original's time",
      data: [[0, 1, 2, 3, 4]],
      steps: ['subset:first-sample=1', 'time-zero:at=0.15'],
      expect: { data: [[1.5, 2.5, 3.5]], profile: { sampleOffset: undefined } },
    },
    {
      name: 'a power of 2 undoes 1/t²',
      data: [series(5, (i) => (i === 0 ? 7 : 100 / i ** 2))],
      steps: ['power-gain:power=2'],
      expect: { data: [[0, 1, 1, 1, 1]] },
    },
    {
      name: 'a power of 0 changes nothing',
      data: [[7, -1, 2]],
      steps: ['power-gain:power=0'],
      expect: { data: [[7, -1, 2]] },
    },
    {
      name: "power gain on a subset uses the original's time",
      data: [[1, 1, 1, 1]],
      steps: ['subset:first-sample=2', 'power-gain:power=1'],
      expect: { data: [[0.2, 0.3]] },
    },
    {
      name: 'agc of a constant is its sign, whatever its size',
      data: [
        [-3, -3, -3],
        [1e-30, 1e-30, 1e-30],
        [1e30, 1e30, 1e30],
        [0, 0, 0],
      ],
      steps: ['agc:window=0.2'],
      expect: {
        data: [
          [-1, -1, -1],
          [1, 1, 1],
          [1, 1, 1],
          [0, 0, 0],
        ],
      },
    },
    {
      name: 'agc gives a sinusoid an amplitude of √2',
      data: { traces: 1, samples: 100, shape: { sineMHz: 400 } },
      steps: ['agc:window=2.4', 'subset:first-sample=40,last-sample=49'],
      expect: { data: [series(10, (i) => Math.SQRT2 * sine(400, 40 + i))] },
    },
    ...bandGains.map(([megahertz, gain]) => ({
      name: `a band of 250 to 750 MHz scales ${megahertz} MHz by ${gain}`,
      data: { traces: 1, samples: 4096, shape: { sineMHz: megahertz } },
      steps: ['band-pass:low=250,high=750', 'subset:first-sample=2000,last-sample=2011'],
      expect: { data: [series(12, (i) => gain * sine(megahertz, 2000 + i))] },
    })),
    {
      name: 'band-pass leaves a wavelet symmetric about its sample',
      data: { traces: 1, samples: 801, shape: { flatNs: 40 } },
      steps: ['band-pass:low=250,high=750', 'subset:first-sample=390,last-sample=410'],
      expect: {
        data: [
          (trace: number[]): boolean =>
            trace[10]! > 0.5 && trace.every((value, i) => Math.abs(value - trace[20 - i]!) < 1e-6),
        ],
      },
    },
    {
      name: 'corners in GHz draw a warning',
      data: [[1, 2, 3]],
      steps: ['band-pass:low=0.2,high=0.9'],
      expect: { warnings: [containing('The corners are in MHz')] },
    },
    {
      name: 'the envelope of a burst is its Gaussian',
      data: { traces: 1, samples: 400, shape: { burstNs: 20 } },
      steps: ['envelope'],
      expect: { data: near([series(400, (i) => Math.exp(-((i / 10 - 20) ** 2) / 18))], 1e-6) },
    },
  ],
} satisfies Suite<typeof run>;
