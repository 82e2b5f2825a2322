import { blobFolder, openProfileIn, type Folder, type ProfileFile } from '@gpr/formats/browser';
import { isServed, type Entry } from '../files/entry';
import { ask } from '../files/local-server';
import type { Reading } from '../state/session';
import { heldFolder } from './held-folder';
import { ServedFile } from './served-file';

/**
 * These may be stored a row to a sample. One trace then takes a read for each of its samples, and
 * a browser makes only a few thousand reads a second.
 */
const SCATTERED_FORMATS = ['envi', 'npy'];

/** Opens a profile with the same reader as the command's, wherever its bytes are. */
export async function openFile(entry: Entry, reading: Reading): Promise<ProfileFile> {
  if (!isServed(entry)) return openIn(blobFolder(entry.files), entry.name, reading);
  const [own, header, gps] = await Promise.all(
    [entry, entry.given.header, entry.given.gps].map(
      async (file) => file && { folder: await servedFolder(file.key), name: file.name },
    ),
  );
  return openIn(own!.folder, entry.name, { ...reading, header, gps });
}

const openIn: typeof openProfileIn = async (folder, name, options) => {
  let isScattered = false;
  const held = heldFolder(folder, () => isScattered);
  const file = await openProfileIn(held, name, options);
  isScattered = SCATTERED_FORMATS.includes(file.format);
  return file;
};

async function servedFolder(key: string): Promise<Folder> {
  const sizes = new Map((await (await ask(`files/${key}`)).json()) as [string, number][]);
  return {
    path: (name) => name,
    list: () => Promise.resolve([...sizes.keys()]),
    open(name) {
      const size = sizes.get(name);
      const url = `files/${key}/${encodeURIComponent(name)}`;
      return Promise.resolve(size === undefined ? undefined : new ServedFile(url, size));
    },
  };
}
