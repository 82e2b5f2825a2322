import { messageOf } from '@tasks/registry';
import { showValue } from '@tasks/validate';
import { unzipSync, type UnzipFileInfo } from 'fflate';
import { mkdir, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { HttpError } from '../http/errors';

export const largestZipBytes = 256 * 2 ** 20;
const mostEntries = 10_000;

/**
 * Unpacks a zip that holds one folder into `target`, and returns that folder's name. Every entry
 * is checked before any is written, and each becomes a plain file, never a link.
 */
export async function unpackZip(zip: Uint8Array, target: string): Promise<string> {
  const folder = checkEntries(zip);
  // Each entry is inflated into a buffer of its stated size, so a false size gains nothing.
  const files = readZip(zip, ({ name }) => !isClutter(name) && !/[/\\]$/.test(name));
  for (const [name, bytes] of Object.entries(files)) {
    const path = join(target, ...partsOf(name));
    try {
      await mkdir(dirname(path), { recursive: true });
      await writeFile(path, bytes, { flag: 'wx', flush: true });
    } catch (error) {
      const { code = '' } = error as NodeJS.ErrnoException;
      if (!['EEXIST', 'ENOTDIR', 'ENAMETOOLONG'].includes(code)) throw error;
      throw new HttpError(400, `The zip's entry ${showValue(name)} cannot be a file of its own.`);
    }
  }
  return folder;
}

function checkEntries(zip: Uint8Array): string {
  const folders = new Set<string>();
  let entries = 0;
  let bytes = 0;
  readZip(zip, ({ name, size, originalSize }) => {
    bytes += Math.max(size, originalSize);
    if (++entries > mostEntries || bytes > largestZipBytes) {
      const limit = `${mostEntries} entries and ${largestZipBytes / 2 ** 20} MB`;
      throw new HttpError(413, `The zip is past the limit of ${limit}, unpacked.`);
    }
    const parts = partsOf(name);
    const leaves = parts.includes('..') || /^([/\\]|[a-z]:)|\0/i.test(name);
    if (!leaves && (isClutter(name) || parts.length === 0)) return false;
    if (leaves || (parts.length === 1 && !/[/\\]$/.test(name))) {
      throw new HttpError(
        400,
        `The zip's entry ${showValue(name)} is outside the task's folder. ` +
          'Zip one folder, named after the task.',
      );
    }
    folders.add(parts[0]!);
    return false;
  });
  const [folder] = folders;
  if (folder !== undefined && folders.size === 1) return folder;
  throw new HttpError(
    400,
    `The zip must hold one folder, named after the task; it has ${folders.size}.`,
  );
}

function readZip(
  zip: Uint8Array,
  filter: (entry: UnzipFileInfo) => boolean,
): Record<string, Uint8Array> {
  try {
    return unzipSync(zip, { filter });
  } catch (error) {
    if (error instanceof HttpError) throw error;
    throw new HttpError(400, `The upload is not a zip that can be read: ${messageOf(error)}.`);
  }
}

/** Some tools on Windows write backslashes. */
function partsOf(name: string): string[] {
  return name.split(/[/\\]/).filter((part) => part !== '' && part !== '.');
}

/** What the Finder adds to every zip. */
function isClutter(name: string): boolean {
  return name.startsWith('__MACOSX/') || name.endsWith('.DS_Store');
}
