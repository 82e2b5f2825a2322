import type { Profile } from '@gpr/core';
import type { DepthOptions, SampleDepthOptions } from '@gpr/depth';
import { near, throws, type Suite } from '../../suite';
import type { Input, run } from './maker';
import { illegal } from './refusals';

const snow = { samples: 1024, timeWindowNs: 42.5, velocity: 0.236 };
const depthOf = (sample: number, options: Partial<SampleDepthOptions> = {}): Input => ({
  call: 'sampleDepth',
  args: [sample, { ...snow, ...options }],
});

/** One sample is 0.5 ns and, at 0.2 m/ns, 5 cm. */
const on = (
  profile: Partial<Profile>,
  options: DepthOptions,
  sample: number,
  trace?: number,
): Input => ({
  call: 'depthScale',
  args: [
    { samples: 100, traces: 11, sampleIntervalNs: 0.5, ...profile },
    { velocity: 0.2, ...options },
    sample,
    trace,
  ],
});
const slope = {
  elevationAxis: {
    topM: 1210,
    stepM: 0.05,
    surface: [
      { trace: 2, elevationM: 1210 },
      { trace: 4, elevationM: 1209.5 },
      { trace: 8, elevationM: 1209 },
    ],
  },
};

export default {
  suiteName: 'The depth of a sample',
  tests: [
    { name: 'sample 212 in snow', ...depthOf(212), expect: near(1.0382617, 1e-7) },
    {
      name: 'with a first arrival and the direct wave',
      ...depthOf(212, {
        firstArrival: 100,
        directWave: true,
        adjustmentVelocity: 0.3,
        antennaSeparation: 0.1,
      }),
      expect: near(0.58784896, 1e-8),
    },
    {
      name: 'a separation alone turns the adjustment on',
      ...depthOf(212, { firstArrival: 100, antennaSeparation: 0.1 }),
      expect: near(0.58784896, 1e-8),
    },
    { name: 'the surface', ...depthOf(0), expect: 0 },
    { name: 'the end of the window', ...depthOf(1024), expect: 5.015 },
    { name: 'above the first arrival is 0', ...depthOf(50, { firstArrival: 100 }), expect: 0 },
    {
      name: 'a sample interval in place of the window',
      ...depthOf(10, { timeWindowNs: undefined, sampleIntervalNs: 1 }),
      expect: 1.18,
    },
    { name: 'past the window', ...depthOf(1025), expect: illegal('sample is 1025', '0 to 1024') },
    { name: 'a negative sample', ...depthOf(-1), expect: illegal('sample is -1') },
    {
      name: 'no samples',
      ...depthOf(0, { samples: 0 }),
      expect: illegal('number of samples', 'above 0'),
    },
    { name: 'no window', ...depthOf(1, { timeWindowNs: 0 }), expect: illegal('time window is 0') },
    {
      name: 'an endless window',
      ...depthOf(1, { timeWindowNs: Infinity }),
      expect: illegal('time window'),
    },
    {
      name: 'no time axis',
      ...depthOf(1, { timeWindowNs: undefined }),
      expect: throws({ code: 'missing-input', message: /^Depth needs.*--time-window/ }),
    },
    {
      name: 'a negative interval',
      ...on({ sampleIntervalNs: -1 }, {}, 1),
      expect: illegal('sample interval'),
    },

    {
      name: 'a scale and its inverse',
      ...on({}, { firstArrival: 10 }, 30),
      expect: { depthM: 1, backSample: 30, warnings: [] },
    },
    {
      name: 'a subset keeps the depths of the original',
      ...on({ sampleOffset: 25 }, { firstArrival: 10 }, 5),
      expect: { depthM: 1, backSample: 5 },
    },
    {
      name: 'the last sample of a subset may be the first arrival',
      ...on({ sampleOffset: 25 }, { firstArrival: 124 }, 99),
      expect: { depthM: 0 },
    },
    {
      name: 'a first arrival past the record',
      ...on({ sampleOffset: 25 }, { firstArrival: 125 }, 5),
      expect: illegal('125', 'last sample, 124'),
    },
    {
      name: 'a negative first arrival',
      ...on({}, { firstArrival: -1 }, 5),
      expect: illegal('first arrival', '0 or more'),
    },
    {
      name: 'after time zero the first arrival is sample 0',
      ...on({ timeZero: 'first-arrival' }, { firstArrival: 10 }, 20),
      expect: { depthM: 1, warnings: [/first arrival of 10 was not applied/] },
    },
    {
      name: 'time zero alone draws no warning',
      ...on({ timeZero: 'first-arrival' }, {}, 20),
      expect: { depthM: 1, warnings: [] },
    },

    {
      name: "the header's separation, at 0.3 m/ns",
      ...on({ antennaSeparationM: 0.6 }, { directWave: true }, 20),
      expect: { depthM: 1.2, backSample: 20 },
    },
    {
      name: "the header's separation is not used unasked",
      ...on({ antennaSeparationM: 0.6 }, {}, 20),
      expect: { depthM: 1 },
    },
    {
      name: 'a given separation wins',
      ...on({ antennaSeparationM: 0.6 }, { directWave: true, antennaSeparation: 0.3 }, 20),
      expect: { depthM: 1.1 },
    },
    {
      name: 'a slower direct wave',
      ...on({ antennaSeparationM: 0.6 }, { adjustmentVelocity: 0.2 }, 20),
      expect: { depthM: 1.3 },
    },
    {
      name: 'switched off, whatever else is given',
      ...on({}, { directWave: false, antennaSeparation: 0.3 }, 20),
      expect: { depthM: 1 },
    },
    {
      name: 'the adjustment reaches above the first arrival',
      ...on({}, { firstArrival: 10, antennaSeparation: 0.6 }, 8),
      expect: { depthM: 0.1 },
    },
    {
      name: 'after moveout there is no separation',
      ...on({ history: [{ step: 'dewow' }, { step: 'moveout' }] }, { antennaSeparation: 0.6 }, 20),
      expect: { depthM: 1, warnings: [/Moveout/] },
    },
    {
      name: 'other steps leave the separation',
      ...on({ history: [{ step: 'dewow' }] }, { antennaSeparation: 0.6 }, 20),
      expect: { depthM: 1.2, warnings: [] },
    },
    {
      name: 'an unknown separation',
      ...on({}, { directWave: true }, 20),
      expect: throws({ code: 'missing-input', message: /--antenna-separation/ }),
    },
    {
      name: 'a negative separation',
      ...on({}, { antennaSeparation: -1 }, 20),
      expect: illegal('antenna separation'),
    },
    {
      name: 'a direct wave faster than light',
      ...on({}, { adjustmentVelocity: 3 }, 20),
      expect: illegal('adjustment velocity is 3'),
    },

    {
      name: 'topography: depth counts from the ground',
      ...on(slope, {}, 35, 6),
      expect: { depthM: 1, backSample: 35 },
    },
    {
      name: 'topography: the first elevation holds before it',
      ...on(slope, {}, 20),
      expect: { depthM: 1, backSample: 20 },
    },
    {
      name: 'topography: the last elevation holds after it',
      ...on(slope, {}, 40, 10),
      expect: { depthM: 1 },
    },
    {
      name: 'topography, a subset and a first arrival',
      ...on({ ...slope, sampleOffset: 7 }, { firstArrival: 4 }, 27, 4),
      expect: { depthM: 1 },
    },
    {
      name: 'topography: the air has depth 0',
      ...on(slope, {}, 5, 8),
      expect: { depthM: 0, backSample: 20 },
    },
  ],
} satisfies Suite<typeof run>;
