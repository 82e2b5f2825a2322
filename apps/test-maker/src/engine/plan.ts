import { mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { Failure } from '../failure';
import { bundleType } from './bundle';
import { planRemoval, type FilePlan } from './file-plan';
import { planInLanes } from './lanes';
import { checkTypes } from './type-check';
import { filesUnder, findTypes, foldersIn, LIBRARIES_FOLDER, type TypeFolder } from './workspace';

export interface Plan {
  /** Every file of the test libraries, whether it would change or not. */
  files: FilePlan[];
  /** Lets the next run skip the type check, if nothing has changed by then. */
  rememberTypeCheck: () => void;
}

/** Works out what the test libraries should hold, and writes nothing in the workspace. */
export async function planLibraries(
  only: readonly string[] | undefined,
  log: (line: string) => void,
): Promise<Plan> {
  const types = findTypes(only);
  const scratch = mkdtempSync(join(tmpdir(), 'test-maker-'));
  try {
    symlinkSync(resolve('node_modules'), join(scratch, 'node_modules'), 'junction');
    const jobs = await Promise.all(
      types.map(async (type) => ({ type, bundleUrl: await bundleType(type, scratch) })),
    );
    const [typeCheck, verdicts] = await Promise.all([
      checkTypes(types, scratch),
      planInLanes(jobs, scratch),
    ]);
    // A type error comes first, as it is the likely cause of any other.
    if (typeCheck.fault !== undefined) throw new Failure(typeCheck.fault);
    const files = verdicts.flatMap((verdict) => {
      for (const line of verdict.lines) log(line);
      if ('fault' in verdict) throw new Failure(verdict.fault);
      return verdict.files;
    });
    return {
      files: [...files, ...(only ? [] : planOrphans(types))],
      rememberTypeCheck: typeCheck.remember,
    };
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

/** The libraries of types that are gone. */
function planOrphans(types: TypeFolder[]): FilePlan[] {
  return foldersIn(LIBRARIES_FOLDER)
    .filter((name) => !types.some((type) => type.name === name))
    .flatMap((name) => filesUnder(`${LIBRARIES_FOLDER}/${name}`))
    .map(planRemoval);
}
