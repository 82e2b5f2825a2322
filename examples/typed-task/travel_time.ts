// From this folder: gpr task run travel_time depths=1,2.5 velocity=0.2

import { defineTask } from '@tasks/registry';

export default defineTask({
  name: 'travel_time',
  description: 'Gives the two-way travel time to each depth.',
  inputs: {
    depths: { type: 'DOUBLEARRAY', unit: 'm', min: 0, required: true },
    velocity: {
      type: 'DOUBLE',
      unit: 'm/ns',
      min: 0,
      inclusiveMin: false,
      max: 0.3,
      default: 0.168,
    },
  },
  outputs: { times: { type: 'DOUBLEARRAY', unit: 'ns', required: true } },
  // `depths` is a number[] and `velocity` a number, and the compiler insists on `times`.
  run: ({ depths, velocity }) => ({ times: depths.map((depth) => (2 * depth) / velocity) }),
});
