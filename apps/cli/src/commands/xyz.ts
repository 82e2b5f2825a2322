import { countOf } from '@gpr/formats';
import { checkOutput, locatePoints, writeXyz, type PickedProfile } from '@gpr/layers';
import type { Command } from 'commander';
import { addDepthOptions, depthFiles, depthOptions, type DepthFlags } from '../options/depth';
import { addInputOptions, type InputFlags } from '../options/input';
import { addPickedProfiles, readPicked, type PicksFlags } from '../options/picks';
import { printWarnings } from '../reports/warnings';

interface Flags extends PicksFlags, DepthFlags, InputFlags {
  output: string;
  force?: boolean;
  json?: boolean;
}

const EXAMPLES = `
An .xyz file has a line for each point: latitude, longitude and negated depth in m.
A .csv or .geojson has named fields, and with a density the snow water equivalent.

Examples:
  gpr xyz line7.bin --picks line7.csv --velocity 0.236 --first-arrival 100 -o line7.xyz
  gpr xyz a.rd3 b.rd3 --picks a.xml b.xml --density 0.3 -o snow.geojson`;

export function define(command: Command, interrupted: AbortSignal): void {
  addPickedProfiles(command)
    .requiredOption('-o, --output <file>', 'the points: .xyz, .csv or .geojson')
    .option('--force', 'replace an output that exists')
    .option('--json', 'print the summary as JSON');
  addInputOptions(addDepthOptions(command))
    .addHelpText('after', EXAMPLES)
    .action((paths: string[], flags: Flags) => xyz(paths, flags, interrupted));
}

function mixedLayers({ name, layers }: PickedProfile): string[] {
  const names = new Set(layers.filter(({ points }) => points.length > 0).map((one) => one.name));
  return names.size > 1
    ? [
        `${name}: An .xyz cannot tell its ${names.size} layers apart. Give --layer NAME, or write a .csv.`,
      ]
    : [];
}

async function xyz(paths: string[], flags: Flags, signal: AbortSignal): Promise<void> {
  const { output } = flags;
  const format = checkOutput('points', output, { overwrite: true });
  const depth = await depthOptions(flags);
  const { picked, files } = await readPicked(paths, flags, signal);
  const located = locatePoints(picked, depth);
  printWarnings(located.warnings);
  if (format === 'xyz') printWarnings(picked.flatMap(mixedLayers));
  const inputs = [...files, ...depthFiles(flags)];
  await writeXyz(output, located, { overwrite: flags.force, inputs, signal });
  const { count, ground } = located;
  console.log(
    flags.json
      ? JSON.stringify({ output, points: count, velocity_description: ground.description })
      : `Wrote ${output}: ${countOf(count, 'point')}\nVelocity: ${ground.description}.`,
  );
}
