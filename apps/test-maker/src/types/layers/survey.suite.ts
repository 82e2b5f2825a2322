import type { GpsFix, Profile } from '@gpr/core';
import type { PickedProfile } from '@gpr/layers/browser';
import { exactly, type Suite } from '../../suite';
import type { run } from './maker';
import { at, refused } from './shorthand';

/** At 0.2 m/ns a sample is 5 cm. */
const ground = { velocity: 0.2 };
const fixes = (from: [number, number], to: [number, number], first = 0): GpsFix[] =>
  [from, to].map(([latitude, longitude], end) => ({
    trace: first + 10 * end,
    latitude,
    longitude,
  }));
const northEast = fixes([60, 10], [60.001, 10.002]);
const line = (points: string, profile: Partial<Profile> = {}, name = 'a'): PickedProfile => ({
  name,
  profile: { traces: 20, samples: 100, sampleIntervalNs: 0.5, gpsFixes: northEast, ...profile },
  layers: [{ name: '=snow', points: at(points) }],
});
const greenland: [number, number] = [78 + 1 / 60 + 0.42 / 3600, -(33 + 58 / 60 + 50.96 / 3600)];
const transect = {
  traceOffset: 3,
  sampleOffset: 10,
  gpsFixes: fixes([60, 10], [60.001, 10.002], -3),
};

export default {
  suiteName: 'Positions and statistics',
  tests: [
    {
      name: 'one line of XYZ',
      call: 'xyz',
      args: [[line('0:13.91884', { gpsFixes: fixes(greenland, greenland) })], ground],
      expect: { content: '78.0167833 -33.9808222 -0.695942\n', count: 1, warnings: [] },
    },
    {
      name: 'between sparse fixes',
      call: 'xyz',
      args: [[line('5:30 10:20')], ground],
      expect: { content: '60.0005000 10.0010000 -1.500000\n60.0010000 10.0020000 -1.000000\n' },
    },
    {
      name: 'a transect gives the line of the original',
      call: 'xyz',
      args: [[line('2:20', transect)], ground],
      expect: { content: '60.0005000 10.0010000 -1.500000\n' },
    },
    {
      name: 'south, and across 180°',
      call: 'xyz',
      args: [[line('2:20 8:20', { gpsFixes: fixes([-78, 179.9995], [-78, -179.9995]) })], ground],
      expect: {
        content: '-78.0000000 179.9997000 -1.000000\n-78.0000000 -179.9997000 -1.000000\n',
      },
    },
    {
      name: 'above the surface is 0, with no sign',
      call: 'xyz',
      args: [[line('0:5')], { ...ground, firstArrival: 6 }],
      expect: {
        content: '60.0000000 10.0000000 0.000000\n',
        warnings: [/^a: 1 point above the surface/],
      },
    },
    {
      name: 'points outside the fixes are counted',
      call: 'xyz',
      args: [[line('10:20 11:20 19:20'), line('0:20', {}, 'b')], ground],
      expect: { count: 2, warnings: [/^a: Left out 2 points/] },
    },
    {
      name: 'CSV has the places of the original, and names as text',
      call: 'xyz',
      args: [
        [line('2:20', { ...transect, traceSpacingM: 2, startDistanceM: 6 })],
        { ...ground, density: 0.3 },
        'csv',
      ],
      expect: {
        content:
          "latitude,longitude,depth_meters,swe_gcm2,elevation_meters,distance_meters,trace,sample,layer,profile\n60.0005000,10.0010000,1.500000,45.0000,,10.000,5,30,'=snow,a\n",
      },
    },
    {
      name: 'GeoJSON has the longitude first',
      call: 'xyz',
      args: [[line('5:30'), line('0:20', {}, 'névé "b"')], { ...ground, density: 0.3 }, 'geojson'],
      expect: {
        content: {
          type: 'FeatureCollection',
          features: [
            {
              geometry: { type: 'Point', coordinates: [10.001, 60.0005] },
              properties: {
                depth_meters: 1.5,
                swe_gcm2: 45,
                elevation_meters: null,
                layer: '=snow',
              },
            },
            { properties: { profile: 'névé "b"' } },
          ],
        },
      },
    },
    {
      name: 'no GPS',
      call: 'xyz',
      args: [[line('0:1'), line('0:1', { gpsFixes: undefined }, 'b')], ground],
      expect: refused('missing-input', 'b: ', '--gps'),
    },
    {
      name: 'no point between the fixes',
      call: 'xyz',
      args: [[line('15:1')], ground],
      expect: refused('missing-input', 'from trace 0 to 10', 'No point is left'),
    },
    {
      name: 'a point outside the profile',
      call: 'xyz',
      args: [[line('20:1')], ground],
      expect: refused('bad-file', 'outside a'),
    },

    {
      name: 'statistics are pooled over points, not files',
      call: 'statistics',
      args: [
        [
          line('0:20 1:40 1:60', { gpsFixes: undefined }),
          line('19:40', { sampleIntervalNs: 1.5 }, 'b'),
        ],
        { ...ground, density: 0.4 },
      ],
      expect: {
        pooled: exactly({
          total_measurements: 4,
          mean_depth_meters: 3,
          stddev_depth_meters: Math.sqrt(14 / 3),
          min_depth_meters: 1,
          max_depth_meters: 6,
          mean_swe_gcm2: 120,
          stddev_swe_gcm2: 40 * Math.sqrt(14 / 3),
          min_swe_gcm2: 40,
          max_swe_gcm2: 240,
        }),
        files: [
          { name: 'a', statistics: { meanDepthMeters: 2, stddevDepthMeters: 1 } },
          { name: 'b', statistics: { totalMeasurements: 1, stddevDepthMeters: NaN } },
        ],
      },
    },
    {
      name: 'no density, no water equivalent',
      call: 'statistics',
      args: [[line('0:20 1:20')], ground],
      expect: {
        pooled: {
          stddev_depth_meters: 0,
          mean_swe_gcm2: NaN,
          stddev_swe_gcm2: NaN,
          min_swe_gcm2: NaN,
          max_swe_gcm2: NaN,
        },
      },
    },
    {
      name: 'uncertainties of 3 % and 4 %',
      call: 'statistics',
      args: [
        [line('0:20 1:60')],
        { ...ground, velocityUncertainty: 0.006, density: 0.5, densityUncertainty: 0.02 },
      ],
      expect: { pooled: { uncertainty_depth_meters: 0.06, uncertainty_swe_gcm2: 5 } },
    },
    {
      name: 'a density table',
      call: 'statistics',
      args: [
        [line('0:10 1:40')],
        {
          ...ground,
          density: [
            { topM: 0, density: 0.2 },
            { topM: 1, density: 0.5 },
          ],
        },
      ],
      expect: { pooled: { min_swe_gcm2: 10, max_swe_gcm2: 70 } },
    },
    {
      name: 'no time axis names the file',
      call: 'statistics',
      args: [[line('0:1', { sampleIntervalNs: undefined })], ground],
      expect: refused('missing-input', 'a: Depth needs'),
    },
    {
      name: 'no points',
      call: 'statistics',
      args: [[], ground],
      expect: refused('missing-input', 'no points'),
    },
  ],
} satisfies Suite<typeof run>;
