type FetchRange = (start: number, end: number, signal?: AbortSignal) => Promise<Uint8Array>;

interface Span {
  start: number;
  bytes: Uint8Array;
}

export const SMALLEST_FETCH = 64 * 1024;
const LARGEST_FETCH = 8 * 1024 * 1024;
const SPANS_KEPT = 4;

/** Serves reads from few requests: each fetch that goes on from a recent one is twice as long. */
export class ReadAhead {
  readonly #size: number;
  readonly #fetch: FetchRange;
  /** The newest first. */
  #spans: Span[];

  constructor(size: number, firstBytes: Uint8Array, fetch: FetchRange) {
    this.#size = size;
    this.#fetch = fetch;
    this.#spans = [{ start: 0, bytes: firstBytes }];
  }

  async read(offset: number, into: Uint8Array, signal?: AbortSignal): Promise<void> {
    for (let done = 0; done < into.length;) {
      const at = offset + done;
      const { start, bytes } =
        this.#spans.find((span) => at >= span.start && at < span.start + span.bytes.length) ??
        (await this.#fetchSpan(at, into.length - done, signal));
      const piece = bytes.subarray(at - start, at - start + into.length - done);
      into.set(piece, done);
      done += piece.length;
    }
  }

  async #fetchSpan(start: number, wanted: number, signal?: AbortSignal): Promise<Span> {
    const previous = this.#spans.find((span) => {
      const gap = start - span.start - span.bytes.length;
      return gap >= 0 && gap < SMALLEST_FETCH;
    });
    const length = Math.max(wanted, SMALLEST_FETCH, 2 * (previous?.bytes.length ?? 0));
    const end = Math.min(start + Math.min(length, LARGEST_FETCH), this.#size);
    const span = { start, bytes: await this.#fetch(start, end, signal) };
    this.#spans = [span, ...this.#spans].slice(0, SPANS_KEPT);
    return span;
  }
}
