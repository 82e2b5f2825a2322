import type { Address, Workspace } from '@gpr/kernels';
import { chunkTraces, strideOf, type Reader, type Stream, type Work } from './stream';

/** Keeps a stream's latest traces, so that a window can slide without reading any twice. */
export class TraceRing {
  readonly #read: Reader;
  readonly #memory: Address;
  readonly #capacity: number;
  readonly #stride: number;
  readonly #chunk: number;
  #first = 0;
  #end = 0;

  constructor(input: Stream, workspace: Workspace, capacity: number) {
    this.#read = input.open(workspace);
    this.#capacity = Math.min(capacity, input.profile.traces);
    this.#stride = strideOf(input.profile);
    this.#chunk = chunkTraces(input.profile);
    this.#memory = workspace.allocate(this.#capacity * this.#stride);
  }

  /** Makes traces `first` to `end − 1` available. They must fit the ring. */
  *load(first: number, end: number): Work {
    if (first >= end) return;
    if (first < this.#first || first > this.#end) this.#first = this.#end = first;
    while (this.#end < end) {
      const count = Math.min(end - this.#end, this.runFrom(this.#end), this.#chunk);
      yield* this.#read(this.#end, count, this.at(this.#end));
      this.#end += count;
      this.#first = Math.max(this.#first, this.#end - this.#capacity);
    }
  }

  /** How many traces from this one on lie one after another. */
  runFrom(trace: number): number {
    return this.#capacity - (trace % this.#capacity);
  }

  at(trace: number): Address {
    return this.#memory + (trace % this.#capacity) * this.#stride;
  }
}
