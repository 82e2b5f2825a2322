import { mkdtempSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { bundleType, type Bundle } from './bundle';
import { runSuites } from './run-suites';
import { frameOf } from './spec-frame';
import { planRemoval, planSpec, readIfThere, type FilePlan } from './spec-plan';
import { checkTypes } from './type-check';
import {
  filesUnder,
  findTypes,
  foldersIn,
  LIBRARIES_FOLDER,
  specFolderOf,
  type TypeFolder,
} from './workspace';

export interface Plan {
  /** Every file of the test libraries, whether it would change or not. */
  files: FilePlan[];
  /** Lets the next run skip the type check, if nothing has changed by then. */
  rememberTypeCheck: () => void;
}

type Log = (line: string) => void;

/** Works out what the test libraries should hold, and writes nothing in the workspace. */
export async function planLibraries(only: readonly string[] | undefined, log: Log): Promise<Plan> {
  const types = findTypes(only);
  const scratch = mkdtempSync(join(tmpdir(), 'test-maker-'));
  try {
    symlinkSync(resolve('node_modules'), join(scratch, 'node_modules'), 'junction');
    const bundles = await Promise.all(types.map((type) => bundleType(type, scratch)));
    const [typeCheck, planned] = await Promise.allSettled([
      checkTypes(bundles, scratch),
      planTypes(types, bundles, log),
    ]);
    // A type error comes first, as it is the likely cause of any other.
    if (typeCheck.status === 'rejected') throw typeCheck.reason;
    if (planned.status === 'rejected') throw planned.reason;
    const files = [...planned.value, ...(only ? [] : planOrphans(types))];
    return { files, rememberTypeCheck: typeCheck.value };
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

/** The manifest that makes a type's library an Nx project. */
export function planManifest(typeName: string): FilePlan {
  const path = `${LIBRARIES_FOLDER}/${typeName}/package.json`;
  const manifest = {
    name: `@tests/${typeName}`,
    description: `[auto generated] Specs of the ${typeName} test type`,
    private: true,
    type: 'module',
  };
  const after = `${JSON.stringify(manifest, null, 2)}\n`;
  return { path, before: readIfThere(path), after, changes: [] };
}

async function planTypes(types: TypeFolder[], bundles: Bundle[], log: Log): Promise<FilePlan[]> {
  const files: FilePlan[] = [];
  for (const [i, type] of types.entries()) {
    log(`Generating tests for ${type.name}`);
    const frame = await frameOf(type.makerFile);
    const folder = specFolderOf(type.name);
    const runs = (await runSuites(type, bundles[i]!, log)).filter((run) => run.captures.length > 0);
    for (const { suite, captures } of runs) {
      if (!captures.some((test) => test.declared)) {
        log(
          `Warning: no case of ${suite.sourceFile} declares expect, so none is known to be right.`,
        );
      }
      files.push(planSpec(`${folder}/${suite.fileName}`, suite, captures, frame));
    }
    const strays = filesUnder(folder).filter((path) => !files.some((file) => file.path === path));
    files.push(...strays.map(removalOf), planManifest(type.name));
  }
  return files;
}

/** The libraries of types that are gone. */
function planOrphans(types: TypeFolder[]): FilePlan[] {
  return foldersIn(LIBRARIES_FOLDER)
    .filter((name) => !types.some((type) => type.name === name))
    .flatMap((name) => filesUnder(`${LIBRARIES_FOLDER}/${name}`))
    .map(removalOf);
}

function removalOf(path: string): FilePlan {
  return planRemoval(path, readFileSync(path, 'utf8'));
}
