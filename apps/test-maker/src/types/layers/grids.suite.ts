import type { GridOptions, MapGrid } from '@gpr/layers/browser';
import { near, type Suite } from '../../suite';
import type { Input, run } from './maker';
import { refused, series } from './shorthand';

type Place = [east: number, north: number, value: number];

/** Metres from where zone 31's meridian meets the equator, whose easting is 500 km. */
const grid = (places: Place[], options: GridOptions = {}): Input => ({
  call: 'gridPoints',
  args: [
    places.map(([east, north, value]) => ({
      latitude: north / (0.9996 * 110574.276),
      longitude: 3 + east / (0.9996 * 111319.491),
      value,
    })),
    options,
  ],
});
const single = (latitude: number, longitude: number): Input => ({
  call: 'gridPoints',
  args: [[{ latitude, longitude, value: 7 }], { cell: 1 }],
});
const plane = (east: number, north: number): Place => [east, north, east + 10 * north];
const square = (from: number, to: number): Place[] =>
  [from, to].flatMap((east) => [plane(east, 0.2), plane(east, 2.8)]);
const filled = (count: number) => (values: MapGrid['values']) =>
  values.filter(Number.isFinite).length === count;
const lines = [0.2, 10.2, 20.2, 30.2].flatMap((east) =>
  series(41, (north) => plane(east, north + 0.2)),
);

export default {
  suiteName: 'Grids',
  tolerance: 1e-3,
  tests: [
    {
      name: 'a plane stays a plane, north up',
      ...grid(square(0.2, 2.8), { cell: 1 }),
      expect: {
        grid: {
          frame: { epsg: 32631 },
          columns: 3,
          rows: 3,
          leftM: 500000,
          topM: 3,
          values: [25.5, 26.5, 27.5, 15.5, 16.5, 17.5, 5.5, 6.5, 7.5],
        },
        warnings: [],
      },
    },
    {
      name: 'nothing outside the triangles',
      ...grid([plane(0.2, 0.2), plane(2.9, 0.2), plane(0.2, 2.9)], { cell: 1 }),
      expect: { grid: { values: [25.5, NaN, NaN, 15.5, 16.5, NaN, 5.5, 6.5, 7.5] } },
    },
    {
      name: 'a given distance empties the middle',
      ...grid(square(0.2, 2.8), { cell: 1, maxDistance: 1.5 }),
      expect: { grid: { values: { 1: 26.5, 4: NaN } } },
    },
    {
      name: 'the gaps between survey lines are filled',
      ...grid(lines, { cell: 2 }),
      expect: {
        maxDistanceM: near(10, 0.3),
        grid: { columns: 16, rows: 21, values: { [10 * 16 + 2]: 215 } },
      },
    },
    {
      name: 'the gap between two sites is not',
      ...grid([...square(0.2, 2.8), ...square(100.2, 102.8)], { cell: 1 }),
      expect: { grid: { values: { 104: 16.5, [103 + 50]: NaN, [103 + 101]: 116.5 } } },
    },
    {
      name: 'points in one place are averaged',
      ...grid([
        [0.5, 0.5, 1],
        [0.5, 0.5, 2],
        [0.5, 0.5, 6],
      ]),
      expect: { grid: { values: [3] } },
    },
    {
      name: 'a line fills only the cells that its points touch',
      ...grid(
        [
          [0.4, 0.4, 1],
          [0.6, 0.6, 3],
          [3.5, 3.5, 9],
        ],
        { cell: 1 },
      ),
      expect: {
        grid: {
          values: (values: MapGrid['values']) =>
            filled(2)(values) && values[3] === 9 && values[12] === 2,
        },
        warnings: [/one line/],
      },
    },
    {
      name: 'the usual cell is round',
      ...grid([plane(0, 0), plane(61, 0), plane(0, 800)]),
      expect: { grid: { cellM: 2, columns: 31 } },
    },

    {
      name: 'south of the equator',
      ...single(-0.000001, -177),
      expect: { grid: { frame: { epsg: 32701 }, leftM: near(500000, 1), topM: 10000000 } },
    },
    {
      name: 'across 180°, in one zone',
      call: 'gridPoints',
      args: [
        [179.9995, -179.9997].map((longitude) => ({ latitude: 0.1, longitude, value: 1 })),
        { cell: 10 },
      ],
      expect: { grid: { frame: { epsg: 32660 }, columns: near(10, 1) } },
    },
    {
      name: 'beyond 84° north',
      ...single(90, 0),
      expect: { grid: { frame: { epsg: 5041 }, leftM: 2000000, topM: 2000000 } },
    },
    { name: 'beyond 80° south', ...single(-80.1, 0), expect: { grid: { frame: { epsg: 5042 } } } },

    { name: 'no points', ...grid([]), expect: refused('missing-input', 'no points') },
    { name: 'a latitude past the pole', ...single(91, 0), expect: refused('bad-parameter', '91') },
    {
      name: 'no cell',
      ...grid(lines.slice(0, 2), { cell: 0 }),
      expect: refused('bad-parameter', 'cell size is 0'),
    },
    {
      name: 'too many cells',
      ...grid(square(0, 100), { cell: 0.001 }),
      expect: refused('over-limit', 'larger cell'),
    },
    {
      name: 'a stray fix at 0°, 0°',
      call: 'gridPoints',
      args: [[0, 60, 60.1, 60.2].map((latitude) => ({ latitude, longitude: 0, value: 1 }))],
      expect: refused('over-limit', 'at 0, 0'),
    },
  ],
} satisfies Suite<typeof run>;
