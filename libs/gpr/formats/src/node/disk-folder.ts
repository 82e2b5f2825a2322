import { GprError } from '@gpr/core';
import { closeSync, constants, fstatSync, openSync, read, readdirSync, readSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type { ByteSource, FileRef, Folder } from '../bytes/byte-source';
import { codeOf, systemError } from './system-error';

/** Below this, a trip through the thread pool takes longer than the read itself. */
const DIRECT_READ_BYTES = 64 << 10;
/** One read in so many makes the trip anyway, which lets signals and timers through. */
const DIRECT_READS_IN_A_ROW = 512;

export function diskFile(path: string): FileRef {
  return { folder: diskFolder(dirname(path)), name: basename(path) };
}

/** A folder on disk. It is listed once, so make a new one for each profile. */
function diskFolder(folder: string): Folder {
  let listing: Promise<string[] | undefined> | undefined;
  const path = (name: string): string => join(folder, name);
  return {
    path,
    list: () => (listing ??= Promise.resolve(listNames(folder))),
    open: (name) => new Promise((resolve) => resolve(openFile(path(name)))),
  };
}

/** The names in a folder; undefined if it is not there or may not be listed. */
export function listNames(folder: string): string[] | undefined {
  try {
    return readdirSync(folder);
  } catch {
    return undefined;
  }
}

function openFile(path: string): ByteSource | undefined {
  let descriptor: number;
  try {
    // Without O_NONBLOCK, opening a named pipe would wait for a writer.
    descriptor = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
  } catch (error) {
    if (codeOf(error) === 'ENOENT' || codeOf(error) === 'ENOTDIR') return undefined;
    throw systemError('read', path, error);
  }
  const stats = fstatSync(descriptor);
  if (stats.isFile()) return new DiskFile(path, descriptor, stats.size);
  closeSync(descriptor);
  const kind = stats.isDirectory() ? 'a folder' : 'a pipe or a device';
  throw new GprError('bad-file', `This is ${kind}. Name a file.`, { file: path });
}

class DiskFile implements ByteSource {
  readonly #pending = new Set<Promise<number>>();
  #reads = 0;
  #closed = false;

  constructor(
    private readonly path: string,
    private readonly descriptor: number,
    readonly size: number,
  ) {}

  async read(into: Uint8Array, offset: number): Promise<void> {
    for (let done = 0; done < into.length;) {
      if (this.#closed) throw this.#fault('It has been closed. Open it again.');
      const direct = into.length < DIRECT_READ_BYTES && ++this.#reads % DIRECT_READS_IN_A_ROW !== 0;
      let count: number;
      try {
        count = direct
          ? readSync(this.descriptor, into, done, into.length - done, offset + done)
          : await this.#readInPool(into.subarray(done), offset + done);
      } catch (error) {
        throw systemError('read', this.path, error);
      }
      if (count === 0) throw this.#fault('It became shorter while being read. Open it again.');
      done += count;
    }
  }

  async close(): Promise<void> {
    if (this.#closed) return;
    this.#closed = true;
    // Once closed, the descriptor's number may be given to another file.
    await Promise.allSettled(this.#pending);
    closeSync(this.descriptor);
  }

  #readInPool(into: Uint8Array, offset: number): Promise<number> {
    const reading = new Promise<number>((resolve, reject) => {
      read(this.descriptor, into, 0, into.length, offset, (error, count) => {
        this.#pending.delete(reading);
        if (error) reject(error);
        else resolve(count);
      });
    });
    this.#pending.add(reading);
    return reading;
  }

  #fault(message: string): GprError {
    return new GprError('bad-file', message, { file: this.path });
  }
}
