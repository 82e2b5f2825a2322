import { exactly, type Suite } from '../../suite';
import type { run } from './maker';

const size = { samples: 1, traces: 11 };
const gpsFixes = [
  { trace: 2, latitude: 60, longitude: 10, elevationM: 100 },
  { trace: 6, latitude: 62, longitude: 14, elevationM: 120 },
  { trace: 10, latitude: 62, longitude: 18 },
];

export default {
  suiteName: 'Distance and position along a line',
  tolerance: 1e-9,
  tests: [
    {
      name: 'even spacing counts from the start distance',
      profile: { ...size, startDistanceM: 5, traceSpacingM: 0.1 },
      locate: 3,
      expect: { distanceM: 5.3 },
    },
    {
      name: 'stated distances win over the spacing',
      profile: {
        ...size,
        traceSpacingM: 1,
        distances: [
          { trace: 0, distanceM: 0 },
          { trace: 10, distanceM: 25 },
        ],
      },
      locate: 4,
      expect: { distanceM: 10 },
    },
    { name: 'a bare profile has neither', profile: size, locate: 4, expect: exactly({}) },
    {
      name: 'a trace between fixes lies in proportion',
      profile: { ...size, gpsFixes },
      locate: 3,
      expect: { position: { latitude: 60.5, longitude: 11, elevationM: 105 } },
    },
    {
      name: 'an elevation needs both fixes to have one',
      profile: { ...size, gpsFixes },
      locate: 8,
      expect: { position: exactly({ latitude: 62, longitude: 16 }) },
    },
    {
      name: 'nothing is made up before the first fix',
      profile: { ...size, gpsFixes },
      locate: 1,
      expect: { position: undefined },
    },
    {
      name: 'a line crosses 180° the short way',
      profile: {
        ...size,
        gpsFixes: [
          { trace: 0, latitude: -78, longitude: 179 },
          { trace: 4, latitude: -78, longitude: -179 },
        ],
      },
      locate: 3,
      expect: { position: { longitude: -179.5 } },
    },
  ],
} satisfies Suite<typeof run>;
