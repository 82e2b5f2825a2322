import { randomUUID } from 'node:crypto';
import { closeSync, openSync, readSync, unlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { FailureCode, failureFrom } from './failure';
import type { Sink } from './sink';

const forgotten = new FinalizationRegistry(closeSync);

/** A temporary copy of a download. It has no name, so it cannot outlive the process. */
export class Spool implements Sink {
  size = 0;
  readonly maxBytes = Infinity;
  #descriptor: number | undefined;

  write(chunk: Uint8Array): void {
    try {
      writeFileSync((this.#descriptor ??= this.#create()), chunk);
    } catch (error) {
      throw failureFrom(
        FailureCode.localWriteFailed,
        `Could not keep a copy in ${tmpdir()}`,
        error,
      );
    }
    this.size += chunk.length;
  }

  finish(): Uint8Array {
    return new Uint8Array();
  }

  read(offset: number, into: Uint8Array): void {
    if (this.#descriptor === undefined) throw new Error('The remote file has been closed.');
    for (let done = 0; done < into.length;) {
      done += readSync(this.#descriptor, into, done, into.length - done, offset + done);
    }
  }

  close(): void {
    forgotten.unregister(this);
    if (this.#descriptor !== undefined) closeSync(this.#descriptor);
    this.#descriptor = undefined;
  }

  #create(): number {
    const path = join(tmpdir(), `download-${randomUUID()}`);
    const descriptor = openSync(path, 'wx+', 0o600);
    unlinkSync(path);
    forgotten.register(this, descriptor, this);
    return descriptor;
  }
}
