import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { bundleWorker } from './bundle';
import { filesUnder, TYPES_FOLDER, type TypeFolder } from './workspace';

/** Holds an empty file for each state of a type's folder that has passed. */
const PASSED_FOLDER = '.nx/test-maker';

export interface TypeCheck {
  /** The first type error. */
  fault: string | undefined;
  remember: () => void;
}

/**
 * Type-checks the folders that are being worked on. That takes longer than all the rest, so those
 * that are committed, or have passed as they are, are left to the workspace's own check.
 */
export async function checkTypes(types: readonly TypeFolder[], folder: string): Promise<TypeCheck> {
  const committed = committedFiles();
  const unchecked = types
    .map(({ makerFile }) => filesUnder(dirname(makerFile)).filter((file) => file.endsWith('.ts')))
    .filter((files) => !files.every((file) => committed.has(file)))
    .map((files) => ({ files, stamp: join(PASSED_FOLDER, digestOf(files)) }))
    .filter(({ stamp }) => !existsSync(stamp));
  const files = unchecked.flatMap((each) => each.files);
  return {
    fault: files.length > 0 ? await findFault(files, folder) : undefined,
    remember() {
      try {
        mkdirSync(PASSED_FOLDER, { recursive: true });
        for (const { stamp } of unchecked) writeFileSync(stamp, '');
      } catch {
        // The next run is slower, and no less right.
      }
    },
  };
}

async function findFault(files: string[], folder: string): Promise<string | undefined> {
  const worker = new Worker(await bundleWorker('type-check', folder), {
    workerData: files,
    execArgv: [],
    resourceLimits: { maxYoungGenerationSizeMb: 192 },
  });
  const [fault] = (await once(worker, 'message')) as [string | undefined];
  return fault;
}

/** The files of the test types that are as Git's last commit has them; none without Git. */
function committedFiles(): Set<string> {
  const git = (...args: string[]): string[] | undefined => {
    const { status, stdout } = spawnSync('git', [...args, '--', TYPES_FOLDER], {
      encoding: 'utf8',
    });
    return status === 0 ? stdout.split('\n') : undefined;
  };
  const changed = git('--no-optional-locks', 'diff', '--name-only', '--relative', 'HEAD');
  return new Set(changed && git('ls-files')?.filter((file) => !changed.includes(file)));
}

function digestOf(files: readonly string[]): string {
  const hash = createHash('sha256');
  for (const file of files) hash.update(file).update(readFileSync(file));
  return hash.digest('hex');
}
