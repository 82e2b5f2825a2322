import {
  blobFolder,
  fetchFolder,
  openProfileIn,
  type FileRef,
  type Folder,
  type ProfileFile,
} from '@gpr/formats/browser';
import { isServed, type Entry } from '../files/entry';
import { ask, reach } from '../files/local-server';
import type { Reading } from '../state/session';

/** Opens a profile with the same reader as the command's, wherever its bytes are. */
export async function openFile(entry: Entry, reading: Reading): Promise<ProfileFile> {
  if (!isServed(entry)) return openProfileIn(blobFolder(entry.files), entry.name, reading);
  const [header, gps] = [entry.given.header, entry.given.gps].map(
    (file): FileRef | undefined =>
      file && { folder: servedFolder(file.key, [file.name]), name: file.name },
  );
  const names = (await (await ask(`files/${entry.key}`)).json()) as string[];
  return openProfileIn(servedFolder(entry.key, names), entry.name, { ...reading, header, gps });
}

function servedFolder(key: string, names: readonly string[]): Folder {
  return fetchFolder((name) => `files/${key}/${encodeURIComponent(name)}`, { names, fetch: reach });
}
