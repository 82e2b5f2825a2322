import { closeSync, openSync, promises, readSync } from 'node:fs';
import { DataError } from '../errors';
import type { ByteFile, DataContext } from './context';
import { isUrl } from './locate';
import { openUrl } from './open-url';

/** Opens a place that `locate` returned; `undefined` if no file is there. */
export function openBytes(place: string, context: DataContext): Promise<ByteFile | undefined> {
  return isUrl(place) ? openUrl(place, context.signal) : openLocal(place);
}

/** As `openBytes`, for a file that must be there. */
export async function requireBytes(place: string, context: DataContext): Promise<ByteFile> {
  const file = await openBytes(place, context);
  if (file) return file;
  throw new DataError('bad-file', `${place}: there is no such file. Check the path.`);
}

async function openLocal(path: string): Promise<ByteFile | undefined> {
  const status = await promises.stat(path).catch(() => undefined);
  if (!status?.isFile()) return undefined;
  return {
    size: status.size,
    // A narrow window is one small read a row, and the thread pool costs more than each of those.
    read: (ranges, signal) =>
      Promise.resolve().then(() => {
        signal?.throwIfAborted();
        const descriptor = openSync(path, 'r');
        try {
          for (const { offset, into } of ranges) fill(descriptor, into, offset, path);
        } finally {
          closeSync(descriptor);
        }
      }),
  };
}

function fill(descriptor: number, into: Uint8Array, offset: number, path: string): void {
  for (let done = 0; done < into.length;) {
    const count = readSync(descriptor, into, done, into.length - done, offset + done);
    if (count === 0) throw new DataError('bad-file', `${path}: it shrank after it was opened.`);
    done += count;
  }
}
