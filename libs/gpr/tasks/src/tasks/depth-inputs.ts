import { GprError } from '@gpr/core';
import type { DepthOptions } from '@gpr/depth';
import type { InputsOf } from '@tasks/registry';

const velocity = { type: 'DOUBLE', unit: 'm/ns', min: 0, inclusiveMin: false, max: 0.3 } as const;

/** The inputs that turn a sample into a depth. */
export const depthInputs = {
  ground_velocity: { ...velocity, description: 'The velocity in the ground.' },
  permittivity: { type: 'DOUBLE', min: 1, description: "Or the ground's relative permittivity." },
  density: {
    type: 'DOUBLE',
    unit: 'g/cm³',
    min: 0,
    inclusiveMin: false,
    max: 1,
    description: "The snow's density. It gives the velocity if neither of the others does.",
  },
  first_arrival: {
    type: 'DOUBLE',
    min: 0,
    description: "The direct wave's sample, from 0 in the original profile. Default: 0.",
  },
  direct_wave_adjustment: {
    type: 'BOOLEAN',
    description: "Adds the direct wave's travel time. Default: if either value below is given.",
  },
  adjustment_velocity: { ...velocity, description: "The direct wave's velocity. Default: 0.3." },
  antenna_separation: { type: 'DOUBLE', unit: 'm', min: 0, description: "Default: the header's." },
} as const;

export function depthOptions(inputs: InputsOf<typeof depthInputs>): DepthOptions {
  if (!hasVelocity(inputs)) {
    throw new GprError(
      'bad-parameter',
      'ground_velocity is required, or a permittivity or density.',
    );
  }
  return {
    velocity: inputs.ground_velocity,
    permittivity: inputs.permittivity,
    density: inputs.density,
    firstArrival: inputs.first_arrival,
    directWave: inputs.direct_wave_adjustment,
    adjustmentVelocity: inputs.adjustment_velocity,
    antennaSeparation: inputs.antenna_separation,
  };
}

export function hasVelocity(inputs: InputsOf<typeof depthInputs>): boolean {
  return (inputs.ground_velocity ?? inputs.permittivity ?? inputs.density) !== undefined;
}
