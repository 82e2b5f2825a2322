import { Workspace, type Address } from '@gpr/kernels';

/** Held back for all rows together. Past this, touching new memory costs more than longer writes save. */
const HELD_VALUES = 8 << 20;
const LONGEST_PAGE = 8192;
/** How often the rows are looked over while a page fills. */
const LOOKS_IN_A_PAGE = 16;
/** Traces are turned a few at a time, so that the copy of them is still in the fastest cache. */
const BATCH_VALUES = 1 << 16;
/** How many rows' worth the tile may creep before it is moved back. */
const CREEP_ROWS = 16;
const FLOATS_IN_A_CACHE_LINE = 16;

/**
 * The unwritten end of every row. The file is written in pages of a power of two that begin at a
 * multiple of their length, which a file system takes a third faster than other pieces. So each row
 * fills its page at a time of its own, and creeps on into the room that the next row has left.
 */
export class UprightTile {
  readonly #workspace = new Workspace();
  readonly #samples: number;
  readonly #traces: number;
  /** Lengths are in floats, of which a row has one for each trace. */
  readonly #page: number;
  readonly #tracesInALook: number;
  readonly #batchTraces: number;
  readonly #pitch: number;
  readonly #batch: Address;
  readonly #rows: Address;
  /** The trace that lies at the start of the first row's memory. */
  #origin = 0;
  #taken = 0;
  #looked = 0;

  constructor(samples: number, traces: number) {
    this.#samples = samples;
    this.#traces = traces;
    this.#page = Math.min(LONGEST_PAGE, 2 ** Math.floor(Math.log2(HELD_VALUES / samples)));
    this.#tracesInALook = Math.ceil(this.#page / LOOKS_IN_A_PAGE);
    this.#batchTraces = Math.ceil(BATCH_VALUES / samples);
    // The pages of one look are still being written while the next look's traces come in.
    const held = Math.min(traces, this.#page + 2 * this.#tracesInALook);
    // A pitch that is a power of two would put a whole column in one set of the cache.
    this.#pitch = held + (held % 64 === 0 ? FLOATS_IN_A_CACHE_LINE : 0);
    this.#batch = this.#workspace.allocate(this.#batchTraces * samples * 4);
    this.#rows = this.#workspace.allocate((samples + CREEP_ROWS) * this.#pitch * 4);
  }

  /** Whether {@link fullPages} must come before it can take more. */
  get isDue(): boolean {
    return this.#taken === Math.min(this.#looked + this.#tracesInALook, this.#traces);
  }

  /** Turns the first few of these traces into columns, and returns how many. */
  take(data: Float32Array): number {
    const samples = this.#samples;
    const room = this.#looked + this.#tracesInALook - this.#taken;
    const count = Math.min(this.#batchTraces, data.length / samples, room);
    const to = this.#at(0, this.#taken);
    this.#workspace.floats(this.#batch, count * samples).set(data.subarray(0, count * samples));
    this.#workspace.kernels.transpose(
      this.#batch,
      samples * 4,
      to,
      this.#pitch * 4,
      count,
      samples,
    );
    this.#taken += count;
    return count;
  }

  /**
   * The pages that have filled since the last look and, at the end, all that is left. Each comes
   * with its offset in the file, and stays as it is until the next call.
   */
  *fullPages(): Generator<[bytes: Uint8Array, offset: number]> {
    const [page, traces, looked, taken] = [this.#page, this.#traces, this.#looked, this.#taken];
    if (taken - this.#origin > CREEP_ROWS * this.#pitch) this.#moveBack(looked - page);
    this.#looked = taken;
    // The last row goes first, so that the file grows seldom and not with every write.
    for (let row = this.#samples - 1; row >= 0; row--) {
      const start = looked - ((row * traces + looked) % page);
      const end = taken === traces ? traces : start + page;
      if (end > taken) continue;
      const first = Math.max(start, 0);
      const bytes = this.#workspace.bytes(this.#at(row, first), (end - first) * 4);
      yield [bytes, (row * traces + first) * 4];
    }
  }

  #moveBack(origin: number): void {
    this.#workspace.copy(this.#at(0, origin), this.#rows, this.#samples * this.#pitch * 4);
    this.#origin = origin;
  }

  #at(row: number, trace: number): Address {
    return this.#rows + (row * this.#pitch + trace - this.#origin) * 4;
  }
}
