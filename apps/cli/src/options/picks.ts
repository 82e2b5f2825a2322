import { readPickedProfiles, type PickedFiles } from '@gpr/layers';
import type { Command } from 'commander';
import { UsageError } from '../failure';
import { printWarnings } from '../reports/warnings';
import { inputOptions, type InputFlags } from './input';

/** What {@link addPickedProfiles} puts among a command's parsed flags. */
export interface PicksFlags {
  picks: string[];
  layer?: string;
}

/** Adds the arguments that name profiles and their layer files. */
export function addPickedProfiles(command: Command): Command {
  return command
    .usage('<files...> --picks <layers...> [options]')
    .argument('[files...]', 'the profiles that the layers were picked on')
    .requiredOption('--picks <layers...>', 'a layer file for each, in order: CSV or ENVI regions')
    .option('--layer <name>', 'use only the layer with this name (default: all)');
}

/** Reads those files, and prints what is suspect about them. */
export async function readPicked(
  paths: readonly string[],
  flags: PicksFlags & InputFlags,
  signal: AbortSignal,
): Promise<PickedFiles> {
  if (paths.length === 0) {
    throw new UsageError(
      'Name the profiles before --picks, which takes every file that follows it.',
    );
  }
  const options = { ...inputOptions(flags), layer: flags.layer, signal };
  const read = await readPickedProfiles(paths, flags.picks, options);
  printWarnings(read.warnings);
  return read;
}
