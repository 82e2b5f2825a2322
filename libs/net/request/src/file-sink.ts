import { createHash } from 'node:crypto';
import { open, readFile, rename, rm, stat, writeFile, type FileHandle } from 'node:fs/promises';
import { resolve } from 'node:path';
import { FailureCode, failureFrom } from './failure';
import type { Sink } from './sink';

/** What is written beside a partial download, so that it is continued only with the same content. */
interface Note {
  formatVersion: number;
  /** A hash, since a URL may hold a token. */
  source: string;
  /** What identifies the content's revision, such as an ETag. */
  revision?: string;
  /** The process that is downloading now. */
  pid?: number;
}

const NOTE_VERSION = 1;
const beingWritten = new Set<string>();

/** A download into `<path>.part`, which becomes `<path>` once it is whole. */
export class FileSink implements Sink {
  size = 0;
  readonly maxBytes = Infinity;
  /** The revision that the first `size` bytes are from. */
  revision: string | undefined;
  readonly #path: string;
  readonly #partPath: string;
  readonly #notePath: string;
  readonly #source: string;
  #file: FileHandle | undefined;

  private constructor(path: string, url: URL) {
    this.#path = path;
    this.#partPath = `${path}.part`;
    this.#notePath = `${path}.part.json`;
    this.#source = createHash('sha256').update(url.href).digest('hex');
  }

  /** Lends `use` a sink for `path`, if there is one, with what an earlier attempt left. */
  static async lend<T>(
    path: string | undefined,
    url: URL,
    use: (sink?: FileSink) => Promise<T>,
  ): Promise<T> {
    if (path === undefined) return use();
    const sink = new FileSink(resolve(path), url);
    if (beingWritten.has(sink.#path)) sink.#fail('another download is writing it');
    beingWritten.add(sink.#path);
    try {
      await sink.#findEarlierPart();
      return await use(sink);
    } finally {
      await sink.#leave().catch(() => undefined);
      beingWritten.delete(sink.#path);
    }
  }

  /** Opens the part, after the bytes so far or afresh. Without a revision it cannot be resumed. */
  async start(revision: string | undefined, isResumed: boolean): Promise<void> {
    if (!isResumed) this.size = 0;
    this.revision = revision;
    await this.#writing(async () => {
      this.#file = await open(this.#partPath, isResumed ? 'a' : 'w');
      await this.#writeNote(process.pid);
    });
  }

  async write(chunk: Uint8Array): Promise<void> {
    await this.#writing(() => this.#file!.writeFile(chunk));
    this.size += chunk.length;
  }

  async finish(): Promise<Uint8Array> {
    this.revision = undefined;
    await this.#writing(async () => {
      await this.#file!.close();
      await rename(this.#partPath, this.#path);
    });
    return new Uint8Array();
  }

  async #findEarlierPart(): Promise<void> {
    const note = await readFile(this.#notePath, 'utf8')
      .then((text) => Object(JSON.parse(text)) as Note)
      .catch(() => undefined);
    if (!note) return;
    if (note.formatVersion > NOTE_VERSION)
      this.#fail(`a newer version began it; delete ${this.#notePath}`);
    if (note.pid && note.pid !== process.pid && isRunning(note.pid)) {
      this.#fail(`process ${note.pid} is writing it; if not, delete ${this.#notePath}`);
    }
    if (note.source !== this.#source || note.revision === undefined) return;
    this.size = (await stat(this.#partPath).catch(() => undefined))?.size ?? 0;
    this.revision = note.revision;
  }

  /** Keeps a part that can be resumed, and removes any other. */
  async #leave(): Promise<void> {
    if (!this.#file) return;
    await this.#file.close();
    if (this.revision !== undefined && this.size > 0) return this.#writeNote();
    await Promise.all([this.#partPath, this.#notePath].map((path) => rm(path, { force: true })));
  }

  #writeNote(pid?: number): Promise<void> {
    const note: Note = {
      formatVersion: NOTE_VERSION,
      source: this.#source,
      revision: this.revision,
      pid,
    };
    return writeFile(this.#notePath, JSON.stringify(note));
  }

  #writing(work: () => Promise<void>): Promise<void> {
    return work().catch((error: unknown) => this.#fail(error));
  }

  #fail(reason: unknown): never {
    throw failureFrom(FailureCode.localWriteFailed, `Could not write ${this.#path}`, reason);
  }
}

function isRunning(pid: number): boolean {
  try {
    // Signal 0 only asks.
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}
