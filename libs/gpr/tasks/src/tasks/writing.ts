import type { RunOptions } from '@gpr/core';
import type { TaskContext } from '@tasks/registry';

/** Where a file is written. It always has a value, since a name is generated if none is given. */
export const outputLocation = { type: 'ENVIURI', required: true } as const;

export const overwrite = {
  type: 'BOOLEAN',
  default: false,
  description: 'Replace an output that exists. An input never is.',
} as const;

export const outputFile = {
  type: 'ENVIURI',
  required: true,
  uriParam: 'output_location',
  description: 'The file that was written.',
} as const;

/** A task's signal and progress, as the libraries take them. Progress comes once per percent. */
export function runOptions({ signal, progress }: TaskContext, message: string): RunOptions {
  let reported = 0;
  return {
    signal,
    onProgress({ done, total }) {
      const percent = Math.floor((100 * done) / total);
      if (percent !== reported) progress((reported = percent), message);
    },
  };
}
