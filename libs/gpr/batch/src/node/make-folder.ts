import { GprError } from '@gpr/core';
import { mkdirSync } from 'node:fs';

/** Makes a folder for outputs, unless it is there. */
export function makeFolder(path: string): void {
  try {
    mkdirSync(path, { recursive: true });
  } catch (cause) {
    const { code = 'unknown cause' } = cause as NodeJS.ErrnoException;
    const reason = ['EEXIST', 'ENOTDIR'].includes(code) ? 'a file is in the way' : code;
    const message = `This folder cannot be made (${reason}). Choose another.`;
    throw new GprError('cannot-write', message, { file: path, cause });
  }
}
