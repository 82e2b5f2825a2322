import type { Radargram } from '@gpr/core';
import { readRadargram, type OpenOptions } from '@gpr/formats';
import { join } from 'node:path';
import { withFiles, type Files } from '../../spec-code/files';

export interface Input {
  /** The first is the one that is opened. */
  files: Files;
  /** `header` and `gps` name one of the files. */
  options?: OpenOptions;
}

export type Result = Omit<Radargram, 'header'> & { warnings: string[] };

export const tolerance = 1e-9;

export function run({ files, options = {} }: Input): Promise<Result> {
  return withFiles(files, async (folder) => {
    const warnings: string[] = [];
    const { header, ...radargram } = await readRadargram(join(folder, Object.keys(files)[0]!), {
      ...options,
      header: options.header && join(folder, options.header),
      gps: options.gps && join(folder, options.gps),
      onWarning: (warning) => warnings.push(warning),
    });
    return { ...radargram, warnings };
  });
}
