import { GprError } from '@gpr/core';

/** Runs some work, and names the file in any error of ours that does not name one yet. */
export function inFile<T>(file: string | undefined, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw namingFile(file, error);
  }
}

export function namingFile(file: string | undefined, error: unknown): unknown {
  if (!(error instanceof GprError) || error.file !== undefined) return error;
  return new GprError(error.code, error.message, { file, cause: error });
}
