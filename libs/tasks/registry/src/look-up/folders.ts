import { readdirSync, type Dirent } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';

/** The current directory, then `IDL_PATH`. */
export function defaultTaskPath(): string[] {
  return ['.', ...(process.env.IDL_PATH ?? '').split(delimiter)];
}

/** Absolute folders. As in IDL, `+folder` brings all those below it, and `<IDL_DEFAULT>` none. */
export function expandPath(entries: readonly string[]): string[] {
  const folders = entries
    .filter((entry) => entry !== '' && !entry.startsWith('<'))
    .flatMap((entry) => (entry.startsWith('+') ? tree(resolve(entry.slice(1))) : resolve(entry)));
  return [...new Set(folders)];
}

/** The files of a folder, in order of name. A folder that cannot be read has none. */
export function filesIn(folder: string): string[] {
  return entriesIn(folder).flatMap((entry) =>
    entry.isDirectory() ? [] : join(folder, entry.name),
  );
}

export function isModuleFile(path: string): boolean {
  return /(?<!\.(d|spec|test))\.[cm]?[jt]s$/.test(path);
}

function tree(folder: string): string[] {
  const below = entriesIn(folder).filter((one) => one.isDirectory() && one.name !== 'node_modules');
  return [folder, ...below.flatMap(({ name }) => tree(join(folder, name)))];
}

/** Without dot files, such as the `._name.task` that macOS leaves on other file systems. */
function entriesIn(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true })
      .filter(({ name }) => !name.startsWith('.'))
      .sort((a, b) => (a.name < b.name ? -1 : 1));
  } catch {
    return [];
  }
}
