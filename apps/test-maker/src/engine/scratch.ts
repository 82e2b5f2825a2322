import { accessSync, constants, mkdirSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

const MEMORY_FOLDER = '/dev/shm';

/** Temporary folders, which last until the process exits. */
export interface Scratch {
  /** For bundles, which find the workspace's packages from there. */
  build: string;
  /** For the cases' own files, which must not. */
  cases: string;
}

export function makeScratch(): Scratch {
  const root = mkdtempSync(join(quickestTemporaryFolder(), 'test-maker-'));
  process.once('exit', () => rmSync(root, { recursive: true, force: true, maxRetries: 3 }));
  const scratch = { build: join(root, 'build'), cases: join(root, 'cases') };
  for (const folder of Object.values(scratch)) mkdirSync(folder);
  symlinkSync(resolve('node_modules'), join(scratch.build, 'node_modules'), 'junction');
  return scratch;
}

/** On a disk, making and removing a case's folder takes longer than most cases do. */
function quickestTemporaryFolder(): string {
  try {
    accessSync(MEMORY_FOLDER, constants.W_OK);
    return process.env.TMPDIR ? tmpdir() : MEMORY_FOLDER;
  } catch {
    return tmpdir();
  }
}
