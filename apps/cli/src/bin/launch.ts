// Loading modules takes as long as filtering a whole profile. So the build makes the program into
// one script and keeps V8's compiled form of it, and this starts it from there.

import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Script } from 'node:vm';
import type * as program from '../program';
import { tuneForShortRun } from './short-run';

/** What the script evaluates to. A cached script cannot use `import()`, so it is given one. */
type Start = (
  module: { exports?: typeof program },
  require: (name: string) => unknown,
  importOutside: (name: string) => Promise<unknown>,
  filename: string,
) => void;

export function launch(args: readonly string[]): void {
  const isProcess = args[0] === 'process';
  const filename = join(__dirname, isProcess ? 'process.script' : 'program.script');
  const cache = `${filename}.cache`;
  // V8 ignores a cache that another version made, and compiles the text.
  const cachedData = existsSync(cache) ? readFileSync(cache) : undefined;
  const script = new Script(readFileSync(filename, 'latin1'), { filename, cachedData });
  const module: Parameters<Start>[0] = {};
  (script.runInThisContext() as Start)(module, require, (name) => import(name), filename);

  const isSaving = process.env.GPR_SAVE_CODE_CACHE !== undefined;
  void module.exports!.runCommandLine(args).then((status) => {
    process.exitCode = status;
    if (isSaving) writeFileSync(cache, script.createCachedData());
  });
  // A cache is valid only under the flags that it was made with.
  if (isProcess && !isSaving) tuneForShortRun();
  // With nothing left to do, there is no need to take the heap apart.
  process.once('beforeExit', () => process.exit());
}
