import type { ByteSource, Folder } from '@gpr/formats/browser';

const MOST_BYTES = 1 << 30;
const PIECE_BYTES = 8 << 20;

/** A folder whose files, once `isWanted`, are read whole and then served from memory. */
export function heldFolder(folder: Folder, isWanted: () => boolean): Folder {
  return {
    path: (name) => folder.path(name),
    list: () => folder.list(),
    async open(name) {
      const file = await folder.open(name);
      return file && file.size <= MOST_BYTES ? held(file, isWanted) : file;
    },
  };
}

function held(file: ByteSource, isWanted: () => boolean): ByteSource {
  let whole: Promise<Uint8Array> | undefined;
  return {
    size: file.size,
    async read(into, offset, signal) {
      if (!isWanted()) return file.read(into, offset, signal);
      // All readers share it, so none may cancel it. After a failure, the next one tries again.
      whole ??= readWhole(file).catch((error: unknown) => {
        whole = undefined;
        throw error;
      });
      into.set((await whole).subarray(offset, offset + into.length));
    },
    close: () => file.close(),
  };
}

async function readWhole(file: ByteSource): Promise<Uint8Array> {
  const bytes = new Uint8Array(file.size);
  for (let at = 0; at < file.size; at += PIECE_BYTES) {
    await file.read(bytes.subarray(at, at + PIECE_BYTES), at);
  }
  return bytes;
}
