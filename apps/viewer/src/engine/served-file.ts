import type { ByteSource } from '@gpr/formats/browser';
import { ask } from '../files/local-server';
import { nextTask } from './breathe';

interface Span {
  offset: number;
  length: number;
}

/** A read this long that carries on from the last is taken for part of a pass over the file. */
const LONG_READ_BYTES = 256 << 10;
const READ_AHEAD_BYTES = 8 << 20;
const MOST_SPANS = 128;

/**
 * A file that `gpr view` serves. A request costs a browser far more than its bytes do, so scattered
 * reads that are made together go as one request, and a pass over the file is read far ahead.
 */
export class ServedFile implements ByteSource {
  readonly size: number;
  readonly #url: string;
  #batch?: { spans: Span[]; bytes: Promise<Uint8Array> };
  #ahead: (Span & { bytes: Promise<Uint8Array> })[] = [];
  #longReadEnd = -1;

  constructor(url: string, size: number) {
    this.#url = url;
    this.size = size;
  }

  async read(into: Uint8Array, offset: number): Promise<void> {
    if (into.length >= LONG_READ_BYTES) {
      if (offset === this.#longReadEnd) this.#readAhead(offset);
      this.#longReadEnd = offset + into.length;
    }
    for (let filled = 0; filled < into.length;) {
      const part = await this.#startOf({ offset: offset + filled, length: into.length - filled });
      into.set(part, filled);
      filled += part.length;
    }
  }

  close(): Promise<void> {
    return Promise.resolve();
  }

  /** All of a span, or as much as one piece that was read ahead has of it. */
  async #startOf({ offset, length }: Span): Promise<Uint8Array> {
    const held = this.#ahead.find((span) => offset >= span.offset && offset < endOf(span));
    if (!held) return this.#withOthers({ offset, length });
    return (await held.bytes).subarray(offset - held.offset, offset - held.offset + length);
  }

  /** Keeps the span that is being read and the one after it on their way. */
  #readAhead(offset: number): void {
    this.#ahead = this.#ahead.filter((span) => endOf(span) > offset);
    if (this.#ahead[0] && this.#ahead[0].offset > offset) this.#ahead = [];
    let next = this.#ahead.length > 0 ? endOf(this.#ahead.at(-1)!) : offset;
    for (; this.#ahead.length < 2 && next < this.size; next += READ_AHEAD_BYTES) {
      const span = { offset: next, length: Math.min(READ_AHEAD_BYTES, this.size - next) };
      const bytes = this.#fetch([span]);
      // Whoever reads it hears of the failure. Later reads try again.
      bytes.catch(() => (this.#ahead = []));
      this.#ahead.push({ ...span, bytes });
    }
  }

  async #withOthers(span: Span): Promise<Uint8Array> {
    if (!this.#batch || this.#batch.spans.length === MOST_SPANS) {
      const spans: Span[] = [];
      const bytes = nextTask().then(() => {
        if (this.#batch?.spans === spans) this.#batch = undefined;
        return this.#fetch(spans);
      });
      this.#batch = { spans, bytes };
    }
    const { spans, bytes } = this.#batch;
    const start = lengthOf(spans);
    spans.push(span);
    return (await bytes).subarray(start, start + span.length);
  }

  async #fetch(spans: readonly Span[]): Promise<Uint8Array> {
    const list = spans.map(({ offset, length }) => `${offset}_${length}`).join();
    const bytes = new Uint8Array(await (await ask(`${this.#url}/${list}`)).arrayBuffer());
    if (bytes.length === lengthOf(spans)) return bytes;
    throw new Error('Only a part of the file arrived. Open it again.');
  }
}

function endOf({ offset, length }: Span): number {
  return offset + length;
}

function lengthOf(spans: readonly Span[]): number {
  return spans.reduce((total, { length }) => total + length, 0);
}
