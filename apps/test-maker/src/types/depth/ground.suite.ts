import type { DensityRelation, GroundOptions } from '@gpr/depth';
import { near, type Suite } from '../../suite';
import type { Input, run } from './maker';
import { illegal } from './refusals';

const ground = (options: GroundOptions, depthM?: number): Input => ({
  call: 'ground',
  args: [options, depthM],
});
const light = 0.299792458;
const nsPerMetre = (density: number): number => (2 * (1 + 0.845 * density)) / light;
const pit = [
  { topM: 0, density: 0.2 },
  { topM: 1, density: 0.4 },
  { topM: 3, density: 0.6 },
  { topM: 4, density: 0.9 },
];

export default {
  suiteName: 'Velocity and water equivalent',
  tests: [
    {
      name: 'a stated velocity',
      ...ground({ velocity: 0.1 }, 2),
      expect: {
        velocity: 0.1,
        velocitySource: 'velocity',
        timeNs: 40,
        backM: 2,
        sweGcm2: undefined,
      },
    },
    { name: 'air', ...ground({ velocity: 0.3 }), expect: { velocity: 0.3 } },
    {
      name: 'a permittivity',
      ...ground({ permittivity: 1.62 }),
      expect: {
        velocity: near(0.236, 5e-4),
        velocitySource: 'permittivity',
        description: /1\.62 by v = 0\.3\/√ε/,
      },
    },
    { name: 'the permittivity of air', ...ground({ permittivity: 1 }), expect: { velocity: 0.3 } },
    {
      name: 'a metre of snow, by Kovacs',
      ...ground({ density: 0.3 }),
      expect: {
        velocity: near(0.2392, 5e-5),
        velocitySource: 'density',
        timeNs: near(8.362, 5e-4),
        sweGcm2: 30,
        description: /Kovacs/,
      },
    },
    {
      name: 'by Tiuri',
      ...ground({ density: 0.3, relation: 'tiuri' }),
      expect: { velocity: near(light / Math.sqrt(1.573), 1e-9), description: /Tiuri/ },
    },
    {
      name: 'by Looyenga',
      ...ground({ density: 0.3, relation: 'looyenga' }),
      expect: { velocity: near(light / Math.sqrt(1.5345), 1e-5), description: /Looyenga/ },
    },
    { name: 'ice', call: 'velocityFromDensity', args: [0.917], expect: near(0.1689, 5e-5) },
    { name: 'the greatest density', call: 'velocityFromDensity', args: [1], expect: light / 1.845 },
    {
      name: 'Kovacs inverted',
      call: 'densityFromVelocity',
      args: [0.2392],
      expect: near(0.3, 5e-4),
    },
    {
      name: 'Tiuri inverted',
      call: 'densityFromVelocity',
      args: [light / Math.sqrt(1.573), 'tiuri'],
      expect: 0.3,
    },
    {
      name: 'Looyenga inverted',
      call: 'densityFromVelocity',
      args: [light / Math.sqrt(1.5345), 'looyenga'],
      expect: near(0.3, 5e-5),
    },
    {
      name: 'no snow has a negative velocity',
      call: 'densityFromVelocity',
      args: [-0.2392],
      expect: undefined,
    },
    {
      name: 'no snow is as slow as wet sand',
      call: 'densityFromVelocity',
      args: [0.06],
      expect: undefined,
    },
    {
      name: 'no snow is as fast as light',
      call: 'densityFromVelocity',
      args: [light],
      expect: undefined,
    },
    {
      name: 'a velocity wins over a density',
      ...ground({ velocity: 0.2, density: 0.4 }, 2),
      expect: { velocity: 0.2, timeNs: 20, sweGcm2: 80 },
    },
    {
      name: 'a permittivity wins over a density',
      ...ground({ permittivity: 4, density: 0.4 }),
      expect: { velocity: 0.15, sweGcm2: 40 },
    },

    {
      name: 'a table: within the top layer',
      ...ground({ density: pit }, 0.5),
      expect: {
        velocity: undefined,
        velocitySource: 'density',
        timeNs: nsPerMetre(0.2) / 2,
        backM: 0.5,
        sweGcm2: 10,
        description: /4 density layers by Kovacs/,
      },
    },
    {
      name: 'a table: in the second layer',
      ...ground({ density: pit }, 2),
      expect: { timeNs: nsPerMetre(0.2) + nsPerMetre(0.4), backM: 2, sweGcm2: 60 },
    },
    {
      name: 'a table: on a border',
      ...ground({ density: pit }, 3),
      expect: { backM: 3, sweGcm2: 100 },
    },
    {
      name: 'a table: in the third layer',
      ...ground({ density: pit }, 3.5),
      expect: { backM: 3.5, sweGcm2: 130 },
    },
    {
      name: 'a table: the last layer goes on',
      ...ground({ density: pit }, 10),
      expect: {
        timeNs: nsPerMetre(0.2) + 2 * nsPerMetre(0.4) + nsPerMetre(0.6) + 6 * nsPerMetre(0.9),
        backM: 10,
        sweGcm2: 700,
      },
    },
    {
      name: 'a table with another relation',
      ...ground({ density: pit, relation: 'tiuri' }),
      expect: { timeNs: (2 * Math.sqrt(1.368)) / light },
    },
    {
      name: 'a table for the water equivalent only',
      ...ground({ density: pit, velocity: 0.2 }, 2),
      expect: { timeNs: 20, sweGcm2: 60 },
    },

    {
      name: 'nothing given',
      ...ground({}),
      expect: illegal('velocity', 'permittivity', 'density'),
    },
    {
      name: 'a velocity and a permittivity',
      ...ground({ velocity: 0.1, permittivity: 9 }),
      expect: illegal('not both'),
    },
    { name: 'a velocity of 0', ...ground({ velocity: 0 }), expect: illegal('velocity is 0') },
    {
      name: 'a velocity in m/µs',
      ...ground({ velocity: 236 }),
      expect: illegal('at most 0.3 m/ns'),
    },
    { name: 'a velocity that is no number', ...ground({ velocity: NaN }), expect: illegal('NaN') },
    {
      name: 'a permittivity under 1',
      ...ground({ permittivity: 0.9 }),
      expect: illegal('1 or more'),
    },
    { name: 'a density of 0', ...ground({ density: 0 }), expect: illegal('density is 0') },
    {
      name: 'a density in kg/m³',
      call: 'velocityFromDensity',
      args: [300],
      expect: illegal('300 kg/m³ is 0.3'),
    },
    {
      name: 'an unknown relation',
      ...ground({ density: 0.3, relation: 'toString' as DensityRelation }),
      expect: illegal('kovacs, tiuri, looyenga'),
    },
    { name: 'an empty table', ...ground({ density: [] }), expect: illegal('start at the surface') },
    {
      name: 'a table that starts below the surface',
      ...ground({ density: pit.slice(1) }),
      expect: illegal('start at the surface'),
    },
    {
      name: 'a table with one depth twice',
      ...ground({ density: [pit[0]!, pit[1]!, pit[1]!] }),
      expect: illegal('layer 3', 'at 1 m'),
    },
  ],
} satisfies Suite<typeof run>;
