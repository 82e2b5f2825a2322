import { densityRelations, groundModel, type DepthOptions } from '@gpr/depth';
import { Option, type Command } from 'commander';
import { UsageError } from '../failure';
import { numberArgument } from './number';

/** What {@link addDepthOptions} puts among a command's parsed flags. */
export interface DepthFlags extends Omit<DepthOptions, 'density'> {
  density?: number;
}

/** Adds the flags that turn samples into depths. */
export function addDepthOptions(command: Command): Command {
  const options = [
    numeric('--velocity <m/ns>', 'ground velocity, at most 0.3').conflicts('permittivity'),
    numeric('--permittivity <e>', 'relative permittivity; v = 0.3/√e'),
    numeric('--density <g/cm3>', 'dry-snow density: gives the water equivalent, and a velocity'),
    new Option('--relation <name>', 'from density to velocity (default: kovacs)').choices(
      densityRelations,
    ),
    numeric('--first-arrival <sample>', 'sample of the direct wave in the original (default: 0)'),
    new Option('--direct-wave', 'add the time that the direct wave took between the antennas'),
    numeric('--adjustment-velocity <m/ns>', 'velocity of the direct wave (default: 0.3)'),
    numeric('--antenna-separation <m>', "for --direct-wave (default: the header's)"),
  ];
  for (const option of options) command.addOption(option.helpGroup('Depth:'));
  return command;
}

/** The checked depth options, for a command that can do without: undefined if none is given. */
export async function optionalDepthOptions(flags: DepthFlags): Promise<DepthOptions | undefined> {
  const given = Object.values(pickDepthFlags(flags)).some((value) => value !== undefined);
  return given ? depthOptions(flags) : undefined;
}

/** The checked depth options, for a command that needs them. */
export async function depthOptions(flags: DepthFlags): Promise<DepthOptions> {
  const options = await Promise.resolve(pickDepthFlags(flags));
  if ((options.velocity ?? options.permittivity ?? options.density) === undefined) {
    throw new UsageError('Depth needs --velocity M/NS, --permittivity E or --density G/CM3.');
  }
  if (!flags.directWave && (flags.adjustmentVelocity ?? flags.antennaSeparation) !== undefined) {
    throw new UsageError('--adjustment-velocity and --antenna-separation need --direct-wave.');
  }
  groundModel(options);
  return options;
}

function pickDepthFlags(flags: DepthFlags): DepthFlags {
  const { velocity, permittivity, density, relation } = flags;
  const { firstArrival, directWave, adjustmentVelocity, antennaSeparation } = flags;
  const surface = { firstArrival, directWave, adjustmentVelocity, antennaSeparation };
  return { velocity, permittivity, density, relation, ...surface };
}

function numeric(flags: string, description: string): Option {
  return new Option(flags, description).argParser(numberArgument);
}
