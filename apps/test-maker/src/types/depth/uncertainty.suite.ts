import type { GroundOptions, UncertaintyOptions } from '@gpr/depth';
import type { Suite } from '../../suite';
import type { Input, run } from './maker';
import { illegal } from './refusals';

/** The mean time is 20 ns, since a time above the surface counts as 0. */
const at20Ns = (options: GroundOptions & UncertaintyOptions): Input => ({
  call: 'meanUncertainty',
  args: [[-5, 10, 50], options],
});
const depthAt = (density: number): number => (10 * 0.299792458) / (1 + 0.845 * density);
const depthSpread = (depthAt(0.25) - depthAt(0.35)) / 2;
const waterSpread = (35 * depthAt(0.35) - 25 * depthAt(0.25)) / 2;
const evenTable = [
  { topM: 0, density: 0.3 },
  { topM: 1, density: 0.3 },
];

export default {
  suiteName: 'Uncertainty',
  tests: [
    {
      name: "depth has the velocity's 5 %",
      ...at20Ns({ velocity: 0.2, velocityUncertainty: 0.01 }),
      expect: { depthM: 0.1, sweGcm2: NaN },
    },
    {
      name: '3 % and 4 % add to 5 %',
      ...at20Ns({
        velocity: 0.2,
        velocityUncertainty: 0.006,
        density: 0.5,
        densityUncertainty: 0.02,
      }),
      expect: { depthM: 0.06, sweGcm2: 5 },
    },
    {
      name: 'a density that serves only the water equivalent',
      ...at20Ns({ velocity: 0.2, density: 0.5, densityUncertainty: 0.02 }),
      expect: { depthM: 0, sweGcm2: 4 },
    },
    {
      name: 'a velocity from the density: half the spread',
      ...at20Ns({ density: 0.3, densityUncertainty: 0.05 }),
      expect: { depthM: depthSpread, sweGcm2: waterSpread },
    },
    {
      name: 'a table moves as a whole, and has a mean velocity',
      ...at20Ns({ density: evenTable, densityUncertainty: 0.05, velocityUncertainty: 0.01 }),
      expect: {
        depthM: Math.hypot(depthSpread, 0.1),
        sweGcm2: Math.hypot(waterSpread, 3),
      },
    },
    {
      name: 'the surface is certain',
      call: 'meanUncertainty',
      args: [[0], { density: evenTable, velocityUncertainty: 0.01 }],
      expect: { depthM: 0, sweGcm2: 0 },
    },
    {
      name: 'no error, no uncertainty',
      ...at20Ns({ density: 0.3, densityUncertainty: 0 }),
      expect: { depthM: 0, sweGcm2: 0 },
    },
    {
      name: 'an error as large as the density',
      ...at20Ns({ density: [...evenTable, { topM: 2, density: 0.2 }], densityUncertainty: 0.2 }),
      expect: illegal('below the density of 0.2'),
    },
    {
      name: 'a negative density error',
      ...at20Ns({ density: 0.3, densityUncertainty: -0.01 }),
      expect: illegal('density uncertainty'),
    },
    {
      name: 'a negative velocity error',
      ...at20Ns({ velocity: 0.2, velocityUncertainty: -1 }),
      expect: illegal('velocity uncertainty'),
    },
    {
      name: 'a density error with no density',
      ...at20Ns({ velocity: 0.2, densityUncertainty: 0.1 }),
      expect: illegal('needs a density'),
    },
  ],
} satisfies Suite<typeof run>;
