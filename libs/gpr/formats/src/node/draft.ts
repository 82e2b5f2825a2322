import { closeSync, openSync, renameSync, rmSync, write, writeSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type { ByteSink } from '../formats/format';
import { listNames } from './disk-folder';
import { codeOf, systemError } from './system-error';

/** Below this, a trip through the thread pool costs this thread more than the write itself. */
const DIRECT_WRITE_BYTES = 4 << 10;
/** One write in so many makes the trip anyway, which lets signals and timers through. */
const DIRECT_WRITES_IN_A_ROW = 1024;

/** The drafts that have not been published or discarded. */
const unfinished = new Set<string>();

function removeUnfinished(): void {
  for (const path of unfinished) rmSync(path, { force: true });
}

/** A file being written under a hidden name beside its own, which it takes only once it is whole. */
export class Draft implements ByteSink {
  readonly #hidden: string;
  readonly #descriptor: number;
  #open = true;
  #smallWrites = 0;
  #writes = 0;
  #onIdle: (() => void) | undefined;

  constructor(readonly path: string) {
    const prefix = `.${basename(path).slice(0, 64)}.`;
    removeAbandoned(dirname(path), prefix);
    const unique = `${process.pid}-${Math.random().toString(36).slice(2, 10)}`;
    this.#hidden = join(dirname(path), `${prefix}${unique}.part`);
    this.#descriptor = this.#attempt(() => openSync(this.#hidden, 'wx'));
    if (unfinished.size === 0) process.on('exit', removeUnfinished);
    unfinished.add(this.#hidden);
  }

  async write(bytes: Uint8Array, offset: number): Promise<void> {
    const isDirect =
      bytes.length < DIRECT_WRITE_BYTES && ++this.#smallWrites % DIRECT_WRITES_IN_A_ROW !== 0;
    // A disk that fills up first takes part of a write, and refuses only the next.
    for (let done = 0; done < bytes.length;) {
      const rest = bytes.subarray(done);
      done += isDirect
        ? this.#attempt(() => writeSync(this.#descriptor, rest, 0, rest.length, offset + done))
        : await this.#writeInPool(rest, offset + done);
    }
  }

  #writeInPool(bytes: Uint8Array, offset: number): Promise<number> {
    this.#writes++;
    return new Promise((resolve, reject) => {
      write(this.#descriptor, bytes, 0, bytes.length, offset, (error, count) => {
        if (error) reject(systemError('written', this.path, error));
        else resolve(count);
        if (--this.#writes === 0) this.#onIdle?.();
      });
    });
  }

  /** Some file systems report a full disk only now. */
  async close(): Promise<void> {
    if (!this.#open) return;
    this.#open = false;
    if (this.#writes > 0) await new Promise<void>((resolve) => (this.#onIdle = resolve));
    this.#attempt(() => closeSync(this.#descriptor));
  }

  /** Gives the closed draft its name, in one step. */
  publish(): void {
    this.#attempt(() => renameSync(this.#hidden, this.path));
    this.#forget();
  }

  /** Removes the draft, unless it has been published. */
  async discard(): Promise<void> {
    await this.close().catch(() => undefined);
    if (unfinished.has(this.#hidden)) rmSync(this.#hidden, { force: true });
    this.#forget();
  }

  #forget(): void {
    unfinished.delete(this.#hidden);
    if (unfinished.size === 0) process.off('exit', removeUnfinished);
  }

  #attempt<T>(action: () => T): T {
    try {
      return action();
    } catch (error) {
      throw systemError('written', this.path, error);
    }
  }
}

/** Removes the drafts of the same file that a killed process left behind. */
function removeAbandoned(folder: string, prefix: string): void {
  for (const name of listNames(folder) ?? []) {
    const owner = name.startsWith(prefix) && /\.(\d+)-\w+\.part$/.exec(name)?.[1];
    if (!owner || isRunning(Number(owner))) continue;
    try {
      rmSync(join(folder, name));
    } catch {
      // It is another user's, or another process has just removed it.
    }
  }
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) !== 'ESRCH';
  }
}
