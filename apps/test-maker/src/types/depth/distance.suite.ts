import type { GpsFix, Profile } from '@gpr/core';
import type { DistanceOptions } from '@gpr/depth';
import { near, throws, type Suite } from '../../suite';
import type { Input, run } from './maker';
import { illegal } from './refusals';

const along = (profile: Partial<Profile>, traces: number[], options?: DistanceOptions): Input => ({
  call: 'distanceScale',
  args: [{ samples: 1, traces: 100, ...profile }, traces, options],
});
const fixesAt = (...places: [number, number][]): GpsFix[] =>
  places.map(([latitude, longitude], index) => ({ trace: 10 * (index + 1), latitude, longitude }));
const chord = (from: [number, number], to: [number, number]): Input => ({
  call: 'chordLength',
  args: fixesAt(from, to) as [GpsFix, GpsFix],
});
const long = (metres: number): object => near(metres, 1e-4);
/** 5 m in the first ten traces, and 20 m in the next. */
const mapFixes = [
  { trace: 10, x: 1, y: 2 },
  { trace: 20, x: 4, y: 6 },
  { trace: 30, x: 4, y: 26 },
];

export default {
  suiteName: 'Distance along a line',
  tolerance: 1e-7,
  tests: [
    {
      name: 'half way',
      call: 'traceDistance',
      args: [500, { traces: 1000, start: 0, end: 100 }],
      expect: 50,
    },
    {
      name: 'the start is added',
      call: 'traceDistance',
      args: [0, { traces: 1000, start: 20, end: 100 }],
      expect: 20,
    },
    {
      name: 'the end is one step past the last trace',
      call: 'traceDistance',
      args: [1000, { traces: 1000, start: 20, end: 100 }],
      expect: 100,
    },
    {
      name: 'past the end',
      call: 'traceDistance',
      args: [1001, { traces: 1000, end: 100 }],
      expect: illegal('trace is 1001', '0 to 1000'),
    },
    {
      name: 'before the start',
      call: 'traceDistance',
      args: [-1, { traces: 1000, end: 100 }],
      expect: illegal('trace is -1'),
    },
    {
      name: 'no traces',
      call: 'traceDistance',
      args: [0, { traces: 0, end: 100 }],
      expect: illegal('number of traces'),
    },
    {
      name: 'nothing to go by',
      call: 'traceDistance',
      args: [1, { traces: 10 }],
      expect: throws({ code: 'missing-input', message: /a start and an end/ }),
    },
    {
      name: 'an end that is no number',
      ...along({}, [0], { end: NaN }),
      expect: illegal('end distance', 'a number'),
    },
    {
      name: 'a start that is no number',
      ...along({}, [0], { start: NaN, end: 1 }),
      expect: illegal('start distance'),
    },
    {
      name: 'a start alone that is no number',
      ...along({ traceSpacingM: 1 }, [0], { start: NaN }),
      expect: illegal('start distance'),
    },

    {
      name: 'an end wins over the header',
      ...along({ traceSpacingM: 1 }, [10], { end: 50 }),
      expect: { source: 'given', distancesM: [5] },
    },
    {
      name: 'the header wins over the track',
      ...along({ traceSpacingM: 0.5, startDistanceM: 3, mapFixes }, [0, 10]),
      expect: { source: 'header', distancesM: [3, 8] },
    },
    {
      name: 'a start alone moves the line',
      ...along({ traceSpacingM: 0.5, startDistanceM: 3 }, [0, 10], { start: 100 }),
      expect: { source: 'header', distancesM: [100, 105] },
    },
    {
      name: 'uneven distances go on past their ends',
      ...along(
        {
          distances: [
            { trace: 2, distanceM: 10 },
            { trace: 4, distanceM: 11 },
            { trace: 6, distanceM: 15 },
          ],
        },
        [0, 3, 5, 8],
      ),
      expect: { source: 'header', distancesM: [9, 10.5, 13, 19] },
    },
    {
      name: 'a single distance holds',
      ...along({ distances: [{ trace: 0, distanceM: 7 }] }, [0, 1]),
      expect: { distancesM: [7, 7] },
    },
    {
      name: 'map positions count from trace 0',
      ...along({ mapFixes, gpsFixes: [] }, [0, 15, 25, 40]),
      expect: { source: 'track', distancesM: [0, 7.5, 20, 50] },
    },
    {
      name: 'a stacked transect counts from the start of the original',
      ...along({ mapFixes, traceOffset: 8, traceStride: 2 }, [0, 10]),
      expect: { distancesM: [2, 7] },
    },
    {
      name: 'a reversed line counts from its own start',
      ...along({ mapFixes, traceOffset: 99, traceStride: -1 }, [0, 10]),
      expect: { distancesM: [0, 5] },
    },
    {
      name: 'the GPS track',
      ...along({ gpsFixes: fixesAt([0, 0], [0.001, 0]) }, [10, 15]),
      expect: { source: 'track', distancesM: near([110.5743, 165.8614], 1e-4) },
    },
    {
      name: 'a track may start with a standstill',
      ...along({ gpsFixes: fixesAt([0, 0], [0, 0], [0.001, 0]) }, [20, 30]),
      expect: { source: 'track', distancesM: near([0, 110.5743], 1e-4) },
    },
    {
      name: 'a standstill has no distance',
      ...along({ gpsFixes: fixesAt([5, 5], [5, 5]) }, [10]),
      expect: undefined,
    },
    {
      name: 'a bare profile has none, even with a start',
      ...along({}, [10], { start: 5 }),
      expect: undefined,
    },

    {
      name: '0.001° of latitude at the equator',
      ...chord([0, 0], [0.001, 0]),
      expect: long(110.5743),
    },
    {
      name: '0.001° of longitude at the equator',
      ...chord([0, 40], [0, 40.001]),
      expect: long(111.3195),
    },
    { name: 'across 180°', ...chord([0, 179.9995], [0, -179.9995]), expect: long(111.3195) },
    {
      name: '0.001° of longitude at 75° south',
      ...chord([-75, -36], [-75, -36.001]),
      expect: long(28.902),
    },
    { name: 'over the pole', ...chord([89.9995, 0], [89.9995, 180]), expect: long(111.694) },
    {
      name: 'the equator is at the semi-major axis',
      call: 'earthCentred',
      args: [{ latitude: 0, longitude: 90 }],
      expect: { point: [0, 6378137, 0] },
    },
    {
      name: 'the pole is at the semi-minor axis',
      call: 'earthCentred',
      args: [{ latitude: 90, longitude: 0 }],
      expect: { point: near([0, 0, 6356752.3142], 1e-4) },
    },
    {
      name: 'there and back',
      call: 'earthCentred',
      args: [{ latitude: -47.25, longitude: -123.5 }],
      expect: { back: { latitude: -47.25, longitude: -123.5 } },
    },
  ],
} satisfies Suite<typeof run>;
