import type { DepthSlices, SliceOptions } from '@gpr/layers/browser';
import { near, type Suite } from '../../suite';
import type { Input, run, Scene } from './maker';
import { refused, series } from './shorthand';

/** An envelope with traces 1 m apart, whose samples are 1 m deep at 0.2 m/ns. */
const line = (rows: number[][], more: Scene = {}): Scene => ({
  rows,
  sampleIntervalNs: 10,
  traceSpacingM: 1,
  startDistanceM: 0.5,
  history: [{ step: 'envelope' }],
  ...more,
});
const slices = (lines: Scene[], options: SliceOptions): Input => ({
  call: 'slices',
  args: [lines, { velocity: 0.2, ...options }],
});
const top = { from: 0, to: 1, cell: 1 };
const first = (values: unknown): object => ({ slices: [{ grid: { values } }] });
const mapped = (values: number[], from: [number, number], to: [number, number]): Scene =>
  line(
    values.map((value) => [value]),
    { mapFixes: [from, to].map(([x, y], end) => ({ trace: end * (values.length - 1), x, y })) },
  );
const [south, north] = [
  mapped([1, 2], [0.5, 0.5], [1.5, 0.5]),
  mapped([3, 4], [0.5, 1.5], [1.5, 1.5]),
];
const located = (longitude: number): Scene =>
  line(
    series(4, () => [5]),
    {
      gpsFixes: [
        { trace: 0, latitude: 0.00001, longitude },
        { trace: 2, latitude: 0.00003, longitude },
      ],
    },
  );

/** A point 0.55 m down, under x = 1 and y = 0.5, in lines 0.25 m apart. */
const buried = series(5, (index): Scene => ({
  samples: 200,
  traceSpacingM: 0.25,
  echoes: [
    {
      amplitude: 1 / (1 + (index - 2) ** 2),
      timesNs: series(9, (trace) => (trace === 4 ? 11 : null)),
    },
  ],
}));

function brightest({ slices: all }: DepthSlices): boolean {
  const peaks = all.map(({ grid }) => Math.max(...grid.values.filter(Number.isFinite)));
  const { topM, grid } = all[peaks.indexOf(Math.max(...peaks))]!;
  const cell = grid.values.indexOf(Math.max(...peaks));
  const x = grid.leftM + ((cell % grid.columns) + 0.5) * grid.cellM;
  const y = grid.topM - (Math.floor(cell / grid.columns) + 0.5) * grid.cellM;
  return topM === 0.5 && Math.hypot(x - 1, y - 0.5) < grid.cellM;
}

export default {
  suiteName: 'Depth slices',
  tolerance: 1e-4,
  tests: [
    {
      name: 'equal values give that value',
      ...slices([line([[7], [7]]), line([[7], [7]])], { ...top, lineSpacing: 2 }),
      expect: {
        radiusM: 3,
        slices: [{ topM: 0, bottomM: 1, grid: { values: series(6, () => 7) } }],
      },
    },
    {
      name: 'midway between 1 and 3 is 2, and out of range is empty',
      ...slices([line([[1]]), line([[3]])], { ...top, lineSpacing: 1, radius: 0.5 }),
      expect: first([2, 1]),
    },
    {
      name: 'weights are 1/distance²',
      ...slices([line([[10]]), line([[20]])], { ...top, lineSpacing: 2, radius: 1.5 }),
      expect: first([19, 11, 10]),
    },
    {
      name: 'a cell with no trace in range',
      ...slices([line([[1]]), line([[3]])], { ...top, lineSpacing: 3, radius: 0.6 }),
      expect: first([3, NaN, 1, 1]),
    },
    {
      name: 'a trace on the centre counts alone',
      ...slices([south, north], top),
      expect: { radiusM: 1.5, ...first([3, 4, 1, 2]) },
    },
    {
      name: 'order and direction do not matter',
      ...slices([mapped([4, 3], [1.5, 1.5], [0.5, 1.5]), south], top),
      expect: first([3, 4, 1, 2]),
    },
    {
      name: 'zigzag, along y',
      ...slices([line([[1], [2]]), line([[4], [3]])], {
        ...top,
        lineSpacing: 1,
        along: 'y',
        zigzag: true,
        radius: 0.5,
      }),
      expect: first([3, 4, 2, 3]),
    },
    {
      name: 'a border sample belongs to the slice below',
      ...slices([line([[1, 3, 10, 20, 50]])], { lineSpacing: 1, cell: 1, thickness: 2 }),
      expect: {
        slices: [2, 15, 50].map((value, index) => ({ topM: 2 * index, grid: { values: [value] } })),
      },
    },
    {
      name: 'a first arrival moves the slices',
      ...slices([line([[1, 3, 10]])], { ...top, lineSpacing: 1, firstArrival: 1 }),
      expect: first([3]),
    },
    {
      name: 'a trace that ends above a slice is left out',
      ...slices([line([[1]]), line([[3, 8]])], { from: 1, to: 2, cell: 1, lineSpacing: 1 }),
      expect: first([8, 8]),
    },
    {
      name: 'lines with GPS',
      ...slices([located(3), located(3.00002)], top),
      expect: {
        radiusM: near(1.5 * 2.2255, 1e-3),
        slices: [{ grid: { frame: { epsg: 32631 }, values: { 0: 5 } } }],
        warnings: [/^line 0: Left out 1 trace/, /^line 1/],
      },
    },
    {
      name: 'a buried point is brightest where it is',
      ...slices(buried, { velocity: 0.1, lineSpacing: 0.25, cell: 0.1 }),
      expect: brightest,
    },

    {
      name: 'no positions',
      ...slices([line([[1]])], top),
      expect: refused('missing-input', 'line 0: ', '--line-spacing'),
    },
    {
      name: 'no distances',
      ...slices([line([[1]], { traceSpacingM: undefined })], { lineSpacing: 1 }),
      expect: refused('missing-input', 'trace spacing'),
    },
    {
      name: 'one line has no spacing',
      ...slices([south], top),
      expect: refused('missing-input', '--radius'),
    },
    {
      name: 'below the record',
      ...slices([south, north], { from: 5 }),
      expect: refused('bad-parameter', 'start at 5 m'),
    },
    {
      name: 'too many slices',
      ...slices([south, north], { thickness: 1e-6 }),
      expect: refused('over-limit', '1000'),
    },
  ],
} satisfies Suite<typeof run>;
