import { containing, near, type Suite } from '../../suite';
import type { run } from './maker';

const event = { traces: 1, samples: 512, shape: { flatNs: 26 } };
const metreApart = { antennaSeparationM: 1 };
const lengths = [
  ['of latitude at the equator', [0, 0], [0.001, 0], 110.5743],
  ['of longitude at the equator', [0, 0], [0, 0.001], 111.3195],
  ['of longitude across 180°', [0, 179.9995], [0, -179.9995], 111.3195],
  ['of longitude at 75°', [75, 0], [75, 0.001], 28.902],
] as const;
const east = (...metres: number[]): { trace: number; x: number; y: number }[] =>
  metres.map((x, trace) => ({ trace, x, y: 0 }));

export default {
  suiteName: 'Steps that change the geometry',
  tests: [
    {
      name: 'a stack keeps a short last group',
      data: [[0], [1], [2], [3], [4]],
      profile: { traceSpacingM: 1, marks: [{ trace: 3 }] },
      steps: ['stack:count=2'],
      expect: {
        data: [[0.5], [2.5], [4]],
        profile: {
          marks: [{ trace: 1 }],
          distances: [{ distanceM: 0.5 }, { distanceM: 2.5 }, { distanceM: 4 }],
        },
      },
    },
    {
      name: 'a stack of one changes nothing',
      data: [[1], [2]],
      steps: ['stack:count=1'],
      expect: { data: [[1], [2]] },
    },
    {
      name: 'reversed, marks and fixes stay with their traces',
      data: [[1], [2], [3]],
      profile: {
        marks: [{ trace: 0 }],
        gpsFixes: [
          { trace: 0, latitude: 60, longitude: 10 },
          { trace: 1, latitude: 61, longitude: 10 },
        ],
      },
      steps: ['reverse'],
      expect: {
        data: [[3], [2], [1]],
        profile: {
          marks: [{ trace: 2 }],
          gpsFixes: [
            { trace: 1, latitude: 61 },
            { trace: 2, latitude: 60 },
          ],
        },
      },
    },
    ...lengths.map(([where, from, to, metres]) => ({
      name: `0.001° ${where} is ${metres} m`,
      data: [[0], [1]],
      profile: {
        gpsFixes: [from, to].map(([latitude, longitude], trace) => ({
          trace,
          latitude,
          longitude,
        })),
      },
      steps: ['even-spacing'],
      expect: { profile: { traces: 2, traceSpacingM: near(metres, 1e-4) } },
    })),
    {
      name: 'traces filled with their uneven distance come out even',
      data: [[0], [0.3], [1.4], [1.5], [2.2]],
      profile: { mapFixes: east(0, 0.3, 1.4, 1.5, 2.2) },
      steps: ['even-spacing:spacing=0.5'],
      expect: { data: [[0], [0.5], [1], [1.5], [2]], profile: { traceSpacingM: 0.5 } },
    },
    {
      name: 'traces at a standstill are averaged',
      data: [[0], [1], [2], [6], [9]],
      profile: { mapFixes: east(0, 1, 1, 1, 2) },
      steps: ['even-spacing'],
      expect: { data: [[0], [3], [9]] },
    },
    {
      name: 'jitter adds no length with a minimum step',
      data: [[0], [0], [0], [0], [0]],
      profile: { mapFixes: east(0, 0.4, -0.4, 0.4, 2) },
      steps: ['even-spacing:spacing=1,min-step=0.5'],
      expect: { profile: { traces: 3 } },
    },
    {
      name: 'beyond the fixes the line goes on, and it says so',
      data: [[0], [2], [4], [6]],
      profile: { mapFixes: east(0, 2) },
      steps: ['even-spacing:spacing=3'],
      expect: { data: [[0], [3], [6]], warnings: [containing('2 traces lie beyond the fixes')] },
    },
    {
      name: 'moveout takes an event at 26 ns to 24 ns',
      data: event,
      profile: metreApart,
      steps: ['moveout:velocity=0.1'],
      onlyPeak: true,
      expect: { peak: { sample: 240, value: 1 }, profile: { antennaSeparationM: 0 } },
    },
    {
      name: 'moveout twice is the same as once',
      data: event,
      steps: [
        'moveout:velocity=0.1,antenna-separation=1',
        'moveout:velocity=0.1,antenna-separation=1',
      ],
      onlyPeak: true,
      expect: { peak: { sample: 240, value: 1 } },
    },
    // √((26 + 1/c)² − 10²) = 27.58 ns
    {
      name: "after time zero, moveout allows for the air wave's time",
      data: event,
      profile: metreApart,
      steps: ['time-zero:at=0', 'moveout:velocity=0.1'],
      onlyPeak: true,
      expect: { peak: { sample: 276 }, warnings: [] },
    },
    {
      name: 'with no separation, moveout changes nothing',
      data: [[1, 2, 3]],
      profile: { antennaSeparationM: 0 },
      steps: ['moveout:velocity=0.1'],
      expect: { data: [[1, 2, 3]] },
    },
    {
      name: 'a trace 0.05 m lower moves down 10 rows',
      data: [
        [1, 2],
        [3, 4],
      ],
      steps: ['topography:velocity=0.1,elevations=[10,9.95]'],
      expect: {
        data: [
          [1, 2, ...Array<number>(10).fill(NaN)],
          [...Array<number>(10).fill(NaN), 3, 4],
        ],
      },
    },
    {
      name: 'half a row down is interpolated',
      data: [
        [1, 2, 3],
        [0, 10, 20],
      ],
      steps: ['topography:velocity=0.1,elevations=[10,9.9975]'],
      expect: {
        data: [
          [1, 2, 3, NaN],
          [NaN, 5, 15, NaN],
        ],
      },
    },
    {
      name: 'a level reflector under a slope becomes flat, and the axis is elevation',
      data: [
        [0, 1, 0, 0],
        [0, 0, 1, 0],
        [0, 0, 0, 1],
      ],
      profile: { sampleIntervalNs: 40, traceSpacingM: 5 },
      steps: [
        'topography:velocity=0.1,elevations=[[0,1206],[10,1210]]',
        'subset:first-sample=3,last-sample=3',
      ],
      expect: { data: [[1], [1], [1]], profile: { elevationAxis: { topM: 1210, stepM: 2 } } },
    },
    {
      name: "the GPS's elevations serve, and the last one is held",
      data: [[1], [2], [3]],
      profile: {
        gpsFixes: [5, 5.005].map((elevationM, trace) => ({
          trace,
          latitude: 60,
          longitude: trace,
          elevationM,
        })),
      },
      steps: ['topography:velocity=0.1'],
      expect: {
        data: [
          [NaN, 1],
          [2, NaN],
          [3, NaN],
        ],
        warnings: [containing('beyond the elevations')],
      },
    },
    {
      name: 'rows of easting, northing and elevation go by their length',
      data: [[1], [2]],
      profile: { traceSpacingM: 5 },
      steps: ['topography:velocity=0.1,elevations=[[100,200,7.01],[106,208,7]]'],
      expect: {
        data: [
          [1, NaN],
          [NaN, 2],
        ],
      },
    },
  ],
} satisfies Suite<typeof run>;
