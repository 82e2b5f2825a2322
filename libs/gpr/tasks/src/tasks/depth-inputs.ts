import { GprError } from '@gpr/core';
import { densityRelations, type DepthOptions, type SurfaceOptions } from '@gpr/depth';
import type { InputsOf, TaskContext } from '@tasks/registry';
import { positive, velocity } from './number-inputs';

/** The inputs that say where the surface is in time. */
export const surfaceInputs = {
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

/** The inputs that turn a sample into a depth. */
export const depthInputs = {
  ground_velocity: { ...velocity, description: 'The velocity in the ground.' },
  permittivity: { type: 'DOUBLE', min: 1, description: "Or the ground's relative permittivity." },
  density: {
    ...positive,
    unit: 'g/cm³',
    max: 1,
    description: "The snow's density. It gives the velocity if neither of the others does.",
  },
  density_table: { type: 'ENVIURI', description: 'Or a CSV of depth and density.' },
  relation: {
    type: 'STRING',
    choiceList: densityRelations,
    foldCase: true,
    description: 'From density to velocity. Default: kovacs.',
  },
  ...surfaceInputs,
} as const;

type DepthInputs = InputsOf<typeof depthInputs>;

export function surfaceOptions(inputs: InputsOf<typeof surfaceInputs>): SurfaceOptions {
  return {
    firstArrival: inputs.first_arrival,
    directWave: inputs.direct_wave_adjustment,
    adjustmentVelocity: inputs.adjustment_velocity,
    antennaSeparation: inputs.antenna_separation,
  };
}

export async function depthOptions(
  inputs: DepthInputs,
  context: TaskContext,
): Promise<DepthOptions> {
  if (!hasVelocity(inputs)) {
    throw new GprError(
      'bad-parameter',
      'ground_velocity is required, or a permittivity or density.',
    );
  }
  const { ground_velocity, permittivity, relation } = inputs;
  const density = await densityOf(inputs, context);
  return { velocity: ground_velocity, permittivity, density, relation, ...surfaceOptions(inputs) };
}

export function hasVelocity(inputs: DepthInputs): boolean {
  const { ground_velocity, permittivity, density, density_table } = inputs;
  return (ground_velocity ?? permittivity ?? density ?? density_table) !== undefined;
}

/** The files that the depth inputs name, which no output may replace. */
export function depthFiles({ density_table }: DepthInputs): string[] {
  return density_table === undefined ? [] : [density_table];
}

async function densityOf(
  { density, density_table }: DepthInputs,
  context: TaskContext,
): Promise<DepthOptions['density']> {
  if (density_table === undefined) return density;
  if (density !== undefined) {
    throw new GprError('bad-parameter', 'Give density or density_table, not both.');
  }
  const { layers, warnings } = await (await import('@gpr/layers')).readDensityTable(density_table);
  warnings.forEach(context.warn);
  return layers;
}
