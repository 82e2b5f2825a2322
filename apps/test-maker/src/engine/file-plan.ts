import { existsSync, readFileSync } from 'node:fs';
import { isIntact, readCases } from './spec-reading';
import { LIBRARIES_FOLDER } from './workspace';

/** A file as it is and as it should be; `undefined` where there is none. */
export interface FilePlan {
  path: string;
  before: string | undefined;
  after: string | undefined;
  changes: CaseChange[];
}

export interface CaseChange {
  kind: 'added' | 'removed' | 'changed';
  name: string;
  detail?: string;
}

export function readIfThere(path: string): string | undefined {
  return existsSync(path) ? readFileSync(path, 'utf8') : undefined;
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

/** The removal of a file that no suite writes. */
export function planRemoval(path: string): FilePlan {
  const before = readFileSync(path, 'utf8');
  const changes = isIntact(before) ? removalsOf(readCases(before)) : [];
  return { path, before, after: undefined, changes };
}

export function removalsOf(cases: Map<string, string>): CaseChange[] {
  return Array.from(cases.keys(), (name) => ({ kind: 'removed', name }));
}
