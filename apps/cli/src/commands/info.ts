import { GprError } from '@gpr/core';
import {
  listProfiles,
  openProfile,
  summarise,
  type OpenOptions,
  type ProfileSummary,
} from '@gpr/formats';
import type { Command } from 'commander';
import { statSync } from 'node:fs';
import { describeFailure } from '../failure';
import { addInputOptions, inputOptions, type InputFlags } from '../options/input';
import { profileCard, profileTable } from '../reports/profile-report';

const EXAMPLES = `
Examples:
  gpr info line7.rd3
  gpr info season/
  gpr info *.DZT --json`;

export function define(command: Command, interrupted: AbortSignal): void {
  command
    .argument('<files...>', 'profiles or their headers, or folders of them')
    .option('--json', 'print one JSON object a line');
  addInputOptions(command)
    .addHelpText('after', EXAMPLES)
    .action(async (paths: string[], flags: InputFlags & { json?: boolean }) => {
      const options = { ...inputOptions(flags), headersOnly: true, signal: interrupted };
      let separator = '';
      for (const path of paths) {
        const folder = isFolder(path);
        const summaries = await summariseAll(folder ? profilesIn(path) : [path], options);
        if (flags.json) for (const summary of summaries) console.log(JSON.stringify(summary));
        else if (summaries.length > 0) {
          console.log(
            separator + (folder ? profileTable(path, summaries) : await profileCard(summaries[0]!)),
          );
          separator = '\n';
        }
      }
    });
}

/** One file that cannot be read does not hide the others. */
async function summariseAll(
  paths: readonly string[],
  options: OpenOptions,
): Promise<ProfileSummary[]> {
  const summaries: ProfileSummary[] = [];
  for (const path of paths) {
    options.signal?.throwIfAborted();
    try {
      const file = await openProfile(path, options);
      summaries.push(summarise(file));
      await file.close();
    } catch (error) {
      // A wrong flag, unlike a wrong file, would fail every file alike.
      if (!(error instanceof GprError) || error.file === undefined) throw error;
      report(error);
    }
  }
  return summaries;
}

function profilesIn(folder: string): string[] {
  const paths = listProfiles(folder);
  if (paths.length === 0) {
    report(
      new GprError(
        'bad-file',
        'This folder holds no radar profiles. Subfolders are not searched.',
        { file: folder },
      ),
    );
  }
  return paths;
}

function report(error: GprError): void {
  const { message, status } = describeFailure(error);
  console.error(`error: ${message}`);
  process.exitCode = status;
}

function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    // Opening it as a file says what is wrong.
    return false;
  }
}
