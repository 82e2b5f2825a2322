import { GprError } from '@gpr/core';
import { listProfiles } from '@gpr/formats';
import type { TaskDefinition } from '@tasks/registry';
import { readdirSync } from 'node:fs';
import { basename, dirname, join, parse } from 'node:path';
import { readingInputs } from '../profiles/reading';
import { inputProfile } from './profile-inputs';
import { radarTask } from './radar-task';

export function fileTasks(): TaskDefinition[] {
  return [
    radarTask('File', {
      name: 'open_ramac_gpr_file',
      description: 'Opens a RAMAC profile, or one in any other known format, as a raster.',
      inputs: {
        input_location: {
          type: 'ENVIURI',
          required: true,
          description: 'The data or header file.',
        },
        ...readingInputs,
      },
      outputs: {
        output_raster: { type: 'ENVIRASTER', required: true, description: 'A column per trace.' },
        num_samples: { type: 'LONG', required: true, description: 'Samples per trace.' },
        num_traces: { type: 'ULONG', required: true, description: 'Traces in the profile.' },
        sample_interval_ns: { type: 'DOUBLE', unit: 'ns', description: 'If it is known.' },
      },
      async run(inputs, context) {
        const opened = await inputProfile(inputs, context);
        const { samples, traces, sampleIntervalNs } = opened.source.profile;
        return {
          output_raster: opened.toRaster(),
          num_samples: samples,
          num_traces: traces,
          sample_interval_ns: sampleIntervalNs,
        };
      },
    }),

    radarTask('File', {
      name: 'list_files',
      description: 'Lists the files of a folder in natural order, with line2 before line10.',
      inputs: {
        folder: { type: 'ENVIURI', required: true, description: 'Where to look.' },
        pattern: {
          type: 'STRING',
          description: 'Such as *.csv, with * and ?, in any letter case. Default: radar profiles.',
        },
      },
      outputs: { files: { type: 'ENVIURIARRAY', required: true, description: 'Their paths.' } },
      run({ folder, pattern }, { warn }) {
        const files = pattern === undefined ? listProfiles(folder) : listMatching(folder, pattern);
        // A loop over nothing is legal, but seldom meant.
        if (files.length === 0) warn(`${folder}: It has no ${pattern ?? 'radar'} files.`);
        return { files };
      },
    }),

    radarTask('File', {
      name: 'find_layer_files',
      description: "Finds each profile's layer file: the .csv, .xml or .roi of the same name.",
      inputs: {
        gpr_files: { type: 'ENVIURIARRAY', required: true, description: 'The profiles.' },
        folder: { type: 'ENVIURI', description: 'Where to look. Default: beside each profile.' },
      },
      outputs: {
        roi_files: { type: 'ENVIURIARRAY', required: true, description: "In the profiles' order." },
      },
      run: ({ gpr_files, folder }) => ({ roi_files: findLayerFiles(gpr_files, folder) }),
    }),
  ];
}

function findLayerFiles(profiles: readonly string[], folder?: string): string[] {
  const folders = new Set(profiles.map((profile) => folder ?? dirname(profile)));
  const listings = new Map([...folders].map((one) => [one, listMatching(one, '*')]));
  return profiles.map((file) => {
    const { name: stem, dir } = parse(file);
    const names = ['csv', 'xml', 'roi'].map((extension) => `${stem}.${extension}`.toLowerCase());
    const found = listings
      .get(folder ?? dirname(file))!
      .filter((path) => names.includes(basename(path).toLowerCase()));
    if (found.length === 1) return found[0]!;
    const message =
      found.length === 0
        ? `It has no layer file. Save one as ${join(folder ?? dir, stem)}.csv, or leave it out.`
        : `Its layer file could be ${found.join(' or ')}. Keep one.`;
    throw new GprError('missing-input', message, { file });
  });
}

function listMatching(folder: string, pattern: string): string[] {
  try {
    return readdirSync(folder, { withFileTypes: true })
      .flatMap((entry) => (entry.isDirectory() || entry.name.startsWith('.') ? [] : entry.name))
      .filter((name) => matches(name.toLowerCase(), pattern.toLowerCase()))
      .sort(new Intl.Collator('en', { numeric: true }).compare)
      .map((name) => join(folder, name));
  } catch (cause) {
    const message = 'This folder cannot be listed. Check the path.';
    throw new GprError('bad-file', message, { file: folder, cause });
  }
}

/** Goes back only to the latest star, so unlike a regular expression no pattern makes it slow. */
function matches(name: string, pattern: string): boolean {
  let [at, next, star, starAt] = [0, 0, -1, 0];
  while (at < name.length) {
    if (pattern[next] === '*') [star, starAt] = [next++, at];
    else if (pattern[next] === '?' || pattern[next] === name[at]) [at, next] = [at + 1, next + 1];
    else if (star >= 0) [at, next] = [++starAt, star + 1];
    else return false;
  }
  return /^\**$/.test(pattern.slice(next));
}
