import { open, type FileHandle } from 'node:fs/promises';

/**
 * Flushes a file to disk off the main thread, so that a slow disk holds up no other request.
 * All who ask while one flush is under way share the next.
 */
export class Flusher {
  private current: Promise<unknown> = Promise.resolve();
  private next?: Promise<void>;

  private constructor(private readonly file: FileHandle) {}

  static async open(path: string): Promise<Flusher> {
    return new Flusher(await open(path, 'r+'));
  }

  /** Resolves once all that was written before the call is on disk. */
  flush(): Promise<void> {
    this.next ??= this.current.then(() => {
      this.next = undefined;
      const flushing = this.file.datasync();
      this.current = flushing.catch(() => undefined);
      return flushing;
    });
    return this.next;
  }

  async close(): Promise<void> {
    await this.flush().finally(() => this.file.close());
  }
}
