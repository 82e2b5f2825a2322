import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, sep } from 'node:path';
import { kindOfValue, mapMembers } from './data';

/** Relative paths and their contents. Text is written as UTF-8. */
export type Files = Readonly<Record<string, string | Uint8Array>>;

/**
 * Calls `use` with a temporary folder that holds the files. The folder's name is cut from all text
 * in the result or the error, so that paths there read as they do in `files`.
 */
export async function withFiles<T>(files: Files, use: (folder: string) => T): Promise<Awaited<T>> {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'case-')));
  const cutFolder = (value: unknown): unknown => {
    if (typeof value === 'string')
      return value.replaceAll(folder + sep, '').replaceAll(folder, '.');
    if (kindOfValue(value) !== 'Error') return mapMembers(value, cutFolder);
    const error = value as { message: string };
    return Object.assign(error, cutFolder({ ...error, message: error.message }));
  };
  try {
    for (const [name, content] of Object.entries(files)) {
      const path = join(folder, name);
      if (!path.startsWith(folder + sep)) throw new Error(`${name} leaves the case's folder.`);
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, content);
    }
    return cutFolder(await use(folder)) as Awaited<T>;
  } catch (error) {
    throw cutFolder(error);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
