import type { ProfileSource, RunOptions } from '@gpr/core';
import { Workspace, type Address } from '@gpr/kernels';
import type { ByteSink } from '../formats/format';
import { pump } from './pump';

/** Each row is written in chunks, which are as long as this much memory for all rows allows. */
const CHUNK_VALUES_IN_ALL = 8 << 20;
/** Longer chunks are no faster to write. */
const MAX_CHUNK_VALUES = 1 << 13;
/** Traces are turned a few at a time, so that the copy of them is still in the fastest cache. */
const BATCH_VALUES = 1 << 16;
const WRITES_AT_ONCE = 1024;

/** Writes float32 with one row per sample. */
export async function writeUpright(
  source: ProfileSource,
  sink: ByteSink,
  options: RunOptions,
): Promise<void> {
  const { samples, traces } = source.profile;
  const rows = new RowBuffers(samples, traces, sink);
  await pump(source, options, async ({ data }) => {
    const length = rows.spareTraces * samples;
    for (let start = 0; start < data.length; start += length) {
      rows.append(data.subarray(start, start + length));
      await rows.flush();
    }
  });
}

/**
 * A ring buffer for each row of the file. A row is written whenever it reaches a multiple of the
 * chunk size in the file. So writes fill whole pages, and since rows get there at different times,
 * a few are written while each block is computed.
 */
class RowBuffers {
  /** How many traces may be appended between flushes. */
  readonly spareTraces: number;
  readonly #workspace = new Workspace();
  readonly #chunk: number;
  readonly #capacity: number;
  readonly #batchTraces: number;
  readonly #batch: Address;
  readonly #rings: Address;
  /** How many of each row's values have been written. */
  readonly #written: Float64Array;
  #appended = 0;

  constructor(
    private readonly samples: number,
    private readonly traces: number,
    private readonly sink: ByteSink,
  ) {
    const fitting = 2 ** Math.floor(Math.log2(CHUNK_VALUES_IN_ALL / samples));
    this.#chunk = Math.min(fitting, MAX_CHUNK_VALUES);
    // The extra cache line keeps the stride off a power of two, which would crowd one cache set.
    this.spareTraces = this.#chunk / 8 + Math.min(16, this.#chunk / 8);
    this.#capacity = Math.min(traces, this.#chunk + this.spareTraces);
    this.#batchTraces = Math.ceil(BATCH_VALUES / samples);
    this.#batch = this.#workspace.allocate(this.#batchTraces * samples * 4);
    this.#rings = this.#workspace.allocate(samples * this.#capacity * 4);
    this.#written = new Float64Array(samples);
  }

  append(data: Float32Array): void {
    const { samples } = this;
    for (let start = 0; start < data.length;) {
      const column = this.#appended % this.#capacity;
      const count = Math.min(
        this.#batchTraces,
        this.#capacity - column,
        (data.length - start) / samples,
      );
      const end = start + count * samples;
      this.#workspace.floats(this.#batch, end - start).set(data.subarray(start, end));
      const to = this.#rings + column * 4;
      this.#workspace.kernels.transpose(
        this.#batch,
        samples * 4,
        to,
        this.#capacity * 4,
        count,
        samples,
      );
      this.#appended += count;
      start = end;
    }
  }

  /** Writes every chunk that is full, and after the last trace all that is left. */
  async flush(): Promise<void> {
    for (let row = 0; row < this.samples;) {
      const writes: Promise<void>[] = [];
      row = this.#startWrites(row, writes);
      await Promise.all(writes);
    }
  }

  /** Returns the row that it stopped before. */
  #startWrites(row: number, writes: Promise<void>[]): number {
    const [appended, finished] = [this.#appended, this.#appended === this.traces];
    for (; row < this.samples && writes.length < WRITES_AT_ONCE; row++) {
      const rowStart = row * this.traces;
      const from = this.#written[row]!;
      const to = finished ? appended : appended - ((rowStart + appended) % this.#chunk);
      if (to <= from) continue;
      writes.push(this.sink.write(this.#pieces(row, from, to), (rowStart + from) * 4));
      this.#written[row] = to;
    }
    return row;
  }

  /** Some of a row's values: in two pieces where they run round the end of its ring. */
  #pieces(row: number, from: number, to: number): Uint8Array[] {
    const ring = this.#rings + row * this.#capacity * 4;
    const column = from % this.#capacity;
    const beforeEnd = Math.min(to - from, this.#capacity - column);
    const pieces = [this.#workspace.bytes(ring + column * 4, beforeEnd * 4)];
    if (beforeEnd < to - from)
      pieces.push(this.#workspace.bytes(ring, (to - from - beforeEnd) * 4));
    return pieces;
  }
}
