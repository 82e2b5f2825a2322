import { containing, near, type Suite } from '../../suite';
import type { Input, run } from './maker';

const size = { traces: 201, samples: 512 };
const profile = { traceSpacingM: 0.02, timeZero: 'emission' } as const;
const flat = { ...size, shape: { flatNs: 20 } };
const diffraction = { ...size, shape: { apexNs: 20, atM: 2, velocity: 0.1 } };
const dip = { ...size, shape: { throughNs: 20, atM: 2, nsPerM: 10 } };
const ricker = Array.from({ length: 512 }, (_, i) => (Math.PI * 0.5 * (i / 10 - 20)) ** 2).map(
  (a) => (1 - 2 * a) * Math.exp(-a),
);
const onlyTrace = (trace: number): string => `subset:first-trace=${trace},last-trace=${trace}`;
const peakOf = (data: Input['data'], ...steps: string[]): Input => ({
  data,
  profile,
  steps,
  onlyPeak: true,
});

export default {
  suiteName: 'Migration',
  tolerance: 1e-4,
  tests: [
    ...['stolt', 'kirchhoff'].flatMap((method) => {
      const step = `${method}:velocity=0.1`;
      return [
        {
          name: `${method} leaves a flat layer be`,
          data: flat,
          profile,
          steps: [step, onlyTrace(100)],
          expect: { data: near([ricker], 0.05) },
        },
        {
          name: `${method} collapses a diffraction`,
          ...peakOf(diffraction, step, 'envelope'),
          expect: { peak: { trace: 100, sample: 200, value: near(8.2, 0.2) } },
        },
        {
          name: `${method} leaves under 5% ten traces away`,
          ...peakOf(diffraction, step, 'envelope', onlyTrace(110)),
          expect: { peak: { value: near(0, 0.4) } },
        },
        {
          name: `${method} turns the phase by 45°`,
          ...peakOf(diffraction, step),
          expect: { peak: { trace: 100, sample: 202 } },
        },
        {
          name: `${method} keeps an odd size and the interval`,
          data: [
            [1, 2, 3],
            [4, 5, 6],
            [7, 8, 9],
            [1, 2, 3],
            [4, 5, 6],
          ],
          profile,
          steps: [step],
          expect: { profile: { traces: 5, samples: 3, sampleIntervalNs: 0.1 }, warnings: [] },
        },
        {
          name: `${method} warns of time zero and separation`,
          data: [[1]],
          profile: { traceSpacingM: 0.02, antennaSeparationM: 0.2 },
          steps: [step],
          expect: { warnings: [containing('time_zero'), containing('moveout')] },
        },
      ];
    }),
    // A dip of 30° lies at 23.1 ns under x = 2 m, and falls by 11.55 ns a metre.
    {
      name: 'stolt moves a dip down',
      ...peakOf(dip, 'stolt:velocity=0.1', onlyTrace(100)),
      expect: { peak: { sample: 231 } },
    },
    {
      name: 'stolt steepens a dip',
      ...peakOf(dip, 'stolt:velocity=0.1', onlyTrace(120)),
      expect: { peak: { sample: 277 } },
    },
    {
      name: 'even distances serve as a spacing',
      data: [[1], [2]],
      profile: {
        distances: [
          { trace: 0, distanceM: 3 },
          { trace: 1, distanceM: 4 },
        ],
      },
      steps: ['stolt:velocity=0.1'],
      expect: { profile: { traces: 2 } },
    },
  ],
} satisfies Suite<typeof run>;
