import { transform } from 'esbuild';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { Failure } from '../failure';
import type { Bundle } from './bundle';
import { TYPES_FOLDER } from './workspace';

/** Holds an empty file for each state of a type's sources that has passed. */
const PASSED_FOLDER = '.nx/test-maker';

/**
 * Checks the types of makers and suites on another thread, unless they have passed as they are.
 * Resolves to a function that remembers this pass.
 */
export async function checkTypes(bundles: readonly Bundle[], folder: string): Promise<() => void> {
  const unchecked = bundles
    .map(({ files }) => ({ files, stamp: join(PASSED_FOLDER, digestOf(files)) }))
    .filter(({ stamp }) => !existsSync(stamp));
  const files = unchecked.flatMap((each) => each.files.filter((f) => f.startsWith(TYPES_FOLDER)));
  const fault = files.length > 0 ? await findFault(files, folder) : undefined;
  if (fault !== undefined) throw new Failure(fault);
  return () => {
    try {
      mkdirSync(PASSED_FOLDER, { recursive: true });
      for (const { stamp } of unchecked) writeFileSync(stamp, '');
    } catch {
      // The next run is slower, and no less right.
    }
  };
}

async function findFault(files: string[], folder: string): Promise<string | undefined> {
  // As plain JavaScript the thread needs no loader, which would read all of the compiler again.
  const source = readFileSync(new URL('type-check.worker.ts', import.meta.url), 'utf8');
  const path = join(folder, 'type-check.worker.cjs');
  writeFileSync(path, (await transform(source, { loader: 'ts', format: 'cjs' })).code);
  const worker = new Worker(path, {
    workerData: files,
    execArgv: [],
    resourceLimits: { maxYoungGenerationSizeMb: 192 },
  });
  const [fault] = (await once(worker, 'message')) as [string | undefined];
  return fault;
}

function digestOf(files: readonly string[]): string {
  const hash = createHash('sha256');
  for (const file of files.toSorted()) hash.update(file).update(readFileSync(file));
  return hash.digest('hex');
}
