import { existsSync, readdirSync, type Dirent } from 'node:fs';
import { Failure } from '../failure';

// Paths are relative to the workspace's root, which is the working folder.
export const TYPES_FOLDER = 'apps/test-maker/src/types';
export const LIBRARIES_FOLDER = 'libs/tests';

/** The files of a test type. */
export interface TypeFolder {
  name: string;
  makerFile: string;
  suiteFiles: string[];
}

export function specFolderOf(typeName: string): string {
  return `${LIBRARIES_FOLDER}/${typeName}/src/lib`;
}

export function checkTypeName(name: string): void {
  if (/^[a-z][a-z\d]*(-[a-z\d]+)*$/.test(name)) return;
  throw new Failure(`"${name}" cannot name a test type. Use lower-case words joined by dashes.`);
}

/** Every test type, or those named, in the order of their names. */
export function findTypes(only?: readonly string[]): TypeFolder[] {
  const names = foldersIn(TYPES_FOLDER);
  const unknown = only?.find((name) => !names.includes(name));
  if (unknown !== undefined) {
    throw new Failure(`There is no test type "${unknown}". The types are: ${names.join(', ')}.`);
  }
  return names.filter((name) => only?.includes(name) ?? true).map(describeType);
}

function describeType(name: string): TypeFolder {
  checkTypeName(name);
  const folder = `${TYPES_FOLDER}/${name}`;
  const makerFile = `${folder}/maker.ts`;
  if (!existsSync(makerFile)) {
    throw new Failure(`${makerFile} is missing. Every folder of ${TYPES_FOLDER} is a test type.`);
  }
  const suiteFiles = filesUnder(folder).filter((file) => file.endsWith('.suite.ts'));
  return { name, makerFile, suiteFiles };
}

export function foldersIn(folder: string): string[] {
  return entriesOf(folder)
    .filter((entry) => entry.isDirectory())
    .map((entry) => entry.name);
}

/** The paths of all files under a folder, which need not exist. */
export function filesUnder(folder: string): string[] {
  return entriesOf(folder).flatMap((entry) => {
    const path = `${folder}/${entry.name}`;
    return entry.isDirectory() ? filesUnder(path) : [path];
  });
}

function entriesOf(folder: string): Dirent[] {
  if (!existsSync(`${folder}/`)) return [];
  return readdirSync(folder, { withFileTypes: true })
    .filter((entry) => !entry.name.startsWith('.'))
    .sort((a, b) => (a.name < b.name ? -1 : 1));
}
