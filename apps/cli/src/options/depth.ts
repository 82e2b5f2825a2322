import { densityRelations, groundModel, type DepthOptions, type SurfaceOptions } from '@gpr/depth';
import { Option, type Command } from 'commander';
import { UsageError } from '../failure';
import { printWarnings } from '../reports/warnings';
import { numberOption } from './number';

/** What {@link addDepthOptions} puts among a command's parsed flags. */
export interface DepthFlags extends Omit<DepthOptions, 'density'> {
  density?: number;
  densityTable?: string;
}

/** Adds the flags that turn samples into depths. */
export function addDepthOptions(command: Command): Command {
  const options = [
    numberOption('--velocity <m/ns>', 'ground velocity, at most 0.3').conflicts('permittivity'),
    numberOption('--permittivity <e>', 'relative permittivity; v = 0.3/√e'),
    numberOption(
      '--density <g/cm3>',
      'of dry snow: for the water equivalent, and for the velocity if none is given',
    ),
    new Option('--density-table <file>', 'the same, as a CSV of depth and density').conflicts(
      'density',
    ),
    new Option('--relation <name>', 'from density to velocity; kovacs unless given').choices(
      densityRelations,
    ),
  ];
  for (const option of options) command.addOption(option.helpGroup('Depth:'));
  return addSurfaceOptions(command, 'Depth:');
}

/** Adds only those that say where the surface is in time. */
export function addSurfaceOptions(command: Command, helpGroup: string): Command {
  const options = [
    numberOption(
      '--first-arrival <sample>',
      'sample of the direct wave in the original (default: 0)',
    ),
    new Option('--direct-wave', 'add the time that the direct wave took between the antennas'),
    numberOption('--adjustment-velocity <m/ns>', 'velocity of the direct wave (default: 0.3)'),
    numberOption('--antenna-separation <m>', "for --direct-wave (default: the header's)"),
  ];
  for (const option of options) command.addOption(option.helpGroup(helpGroup));
  return command;
}

/** The checked depth options, for a command that can do without: undefined if none is given. */
export async function optionalDepthOptions(flags: DepthFlags): Promise<DepthOptions | undefined> {
  const { velocity, permittivity, density, densityTable, relation } = flags;
  const given = {
    velocity,
    permittivity,
    density,
    densityTable,
    relation,
    ...surfaceOptions(flags),
  };
  return Object.values(given).some((value) => value !== undefined)
    ? depthOptions(flags)
    : undefined;
}

/** The checked depth options, for a command that needs them. */
export async function depthOptions(flags: DepthFlags): Promise<DepthOptions> {
  const { velocity, permittivity, relation, densityTable } = flags;
  const density = densityTable === undefined ? flags.density : await readDensities(densityTable);
  if ((velocity ?? permittivity ?? density) === undefined) {
    throw new UsageError('Depth needs --velocity M/NS, --permittivity E or --density G/CM3.');
  }
  const options = { velocity, permittivity, density, relation, ...surfaceOptions(flags) };
  groundModel(options);
  return options;
}

export function surfaceOptions(flags: SurfaceOptions): SurfaceOptions {
  const { firstArrival, directWave, adjustmentVelocity, antennaSeparation } = flags;
  if (!directWave && (adjustmentVelocity ?? antennaSeparation) !== undefined) {
    throw new UsageError('--adjustment-velocity and --antenna-separation need --direct-wave.');
  }
  return { firstArrival, directWave, adjustmentVelocity, antennaSeparation };
}

/** The files that the depth flags name, which no output may replace. */
export function depthFiles({ densityTable }: DepthFlags): string[] {
  return densityTable === undefined ? [] : [densityTable];
}

async function readDensities(path: string): Promise<DepthOptions['density']> {
  const { readDensityTable } = await import('@gpr/layers');
  const { layers, warnings } = await readDensityTable(path);
  printWarnings(warnings);
  return layers;
}
