import { near, type Suite } from '../../suite';
import type { Input, run } from './maker';
import { illegal } from './refusals';

const fit = (...picks: [number, number][]): Input => ({
  call: 'fitHyperbola',
  args: [picks.map(([distanceM, timeNs]) => ({ distanceM, timeNs }))],
});
const dix = (...reflectors: [number, number][]): Input => ({
  call: 'intervalVelocities',
  args: [reflectors.map(([timeNs, velocity]) => ({ timeNs, velocity }))],
});
const target = { velocity: 0.1, apexDistanceM: 2, apexTimeNs: 24, depthM: 1.2, misfitNs: 0 };

export default {
  suiteName: 'Hyperbolas and interval velocities',
  tests: [
    { name: 'four exact picks', ...fit([2, 24], [1.5, 26], [2.9, 30], [3.6, 40]), expect: target },
    { name: 'three picks on one flank', ...fit([2.5, 26], [2.9, 30], [3.6, 40]), expect: target },
    {
      name: 'far along a line',
      ...fit([90002, 24], [90001.5, 26], [90002.9, 30]),
      expect: near({ ...target, apexDistanceM: 90002 }, 1e-6),
    },
    // Weights of 1/t² put t² at the harmonic mean of 20² and 30², which is 7200/13.
    {
      name: 'two times at the apex',
      ...fit([-1, 40], [0, 20], [0, 30], [1, 40]),
      expect: {
        apexDistanceM: 0,
        apexTimeNs: Math.sqrt(7200 / 13),
        velocity: 2 / Math.sqrt(1600 - 7200 / 13),
        misfitNs: Math.hypot(Math.sqrt(7200 / 13) - 20, 30 - Math.sqrt(7200 / 13)) / 2,
      },
    },
    {
      name: 'two distances',
      ...fit([1, 26], [2, 24], [2, 25]),
      expect: illegal('three or more different distances'),
    },
    { name: 'a smile', ...fit([1, 20], [2, 24], [3, 20]), expect: illegal('do not rise') },
    {
      name: 'too flat',
      ...fit([1, 24.1], [2, 24], [3, 24.1]),
      expect: illegal('0.912 m/ns, faster than light'),
    },
    {
      name: 'an apex before time zero',
      ...fit([1, 5], [2, 30], [3, 50]),
      expect: illegal('apex before time zero'),
    },
    {
      name: 'a pick at time zero',
      ...fit([1, 26], [2, 0], [3, 26]),
      expect: illegal('time of a pick'),
    },
    {
      name: 'a pick with no distance',
      ...fit([NaN, 26], [2, 24], [3, 26]),
      expect: illegal('distance of a pick'),
    },

    {
      name: 'Dix, in any order',
      ...dix([90, Math.sqrt(0.008)], [40, 0.1]),
      expect: [
        { timeNs: 40, intervalVelocity: 0.1, depthM: 2 },
        { timeNs: 90, intervalVelocity: 0.08, depthM: 4 },
      ],
    },
    {
      name: 'layers of air',
      ...dix([10, 0.3], [17, 0.3]),
      expect: [{ depthM: 1.5 }, { intervalVelocity: 0.3, depthM: 2.55 }],
    },
    {
      name: 'a drop too steep',
      ...dix([40, 0.1], [50, 0.05]),
      expect: illegal('between 40 and 50 ns'),
    },
    {
      name: 'a layer at a standstill',
      ...dix([10, 0.25], [40, 0.125]),
      expect: illegal('between 10 and 40 ns'),
    },
    {
      name: 'a layer faster than light',
      ...dix([40, 0.1], [41, 0.2]),
      expect: illegal('0.1 into 0.2'),
    },
    { name: 'a reflector at time zero', ...dix([0, 0.1]), expect: illegal('time of a reflector') },
    { name: 'an illegal velocity', ...dix([10, -0.1]), expect: illegal('velocity is -0.1') },
  ],
} satisfies Suite<typeof run>;
