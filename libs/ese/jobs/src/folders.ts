import { isWithin } from '@ese/types';
import { showValue } from '@tasks/validate';
import { lstatSync, realpathSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { JobError } from './errors';

/** The folders under `ese` in the document root. Clients and their jobs reach no others. */
export const publicFolders = ['data', 'data_upload', 'examples', 'jobs'] as const;

const longestPath = 4096;

/**
 * Uploaded tasks lie here, in the tasks folder, as `HOLDER/NAME`. The dot keeps it off the task
 * path. Holders sort by age, and one that starts with a dot is not yet published.
 */
export const uploadsFolder = '.uploads';

/**
 * Returns an absolute, normalised path if it lies in one of the roots when every link is followed.
 * It need not exist. A root may itself be a link, as to a larger disk.
 *
 * @param given How the client spelled it, for the message.
 */
export function confine(path: string, roots: readonly string[], given: string): string {
  if (liesWithin(path, roots)) return path;
  const message = `${showValue(given)} is outside the server's data and job folders.`;
  throw new JobError('outside-folders', message);
}

export function liesWithin(path: string, roots: readonly string[]): boolean {
  const real = path.length > longestPath || path.includes('\0') ? undefined : followLinks(path);
  return real !== undefined && roots.some((root) => isWithin(real, followLinks(root) ?? root));
}

/** Undefined for a link that leads nowhere, as writing through it could make a file anywhere. */
function followLinks(path: string): string | undefined {
  try {
    return realpathSync.native(path);
  } catch {
    if (isPresent(path) || dirname(path) === path) return undefined;
    const parent = followLinks(dirname(path));
    return parent === undefined ? undefined : join(parent, basename(path));
  }
}

function isPresent(path: string): boolean {
  try {
    return lstatSync(path, { throwIfNoEntry: false }) !== undefined;
  } catch {
    return false;
  }
}
