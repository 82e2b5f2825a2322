import type { FileEntry } from '@ese/types';
import { JsonError } from '@tasks/validate';
import { byName } from '../parts/names';
import { failedWith, requestJson } from './request';

/** What a served folder holds, folders first. One that does not exist holds nothing. */
export async function listFolder(path: string): Promise<FileEntry[]> {
  try {
    const { files } = await requestJson<{ files: FileEntry[] }>(path);
    return files.sort(
      (one, other) => Number(other.isFolder) - Number(one.isFolder) || byName(one.name, other.name),
    );
  } catch (error) {
    if (failedWith(404, error)) return [];
    if (!(error instanceof JsonError)) throw error;
    throw new Error('The server does not list a folder that has an index.html.', { cause: error });
  }
}
