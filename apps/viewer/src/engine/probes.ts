import { sourceOf, type ProfileSource } from '@gpr/core';
import type { Stage } from './pipeline';

/** Reads that wait for the file at the same time share a request. */
const READS_AT_ONCE = 24;
const MOST_VALUES = 1 << 24;

/** Single traces from all along a source: its exact values, for a small part of the work. */
export class Probes {
  readonly #source: ProfileSource;
  readonly #readers: () => number;
  readonly #known = new Map<number, Float32Array>();

  constructor({ source, costly, mayWait }: Stage) {
    this.#readers = () => (mayWait() && !costly ? READS_AT_ONCE : 1);
    this.#source = source;
  }

  async trace(trace: number, signal?: AbortSignal): Promise<Float32Array> {
    let values = this.#known.get(trace);
    if (values) return values;
    for await (const { data } of this.#source.blocks({ firstTrace: trace, traces: 1, signal })) {
      values = data.slice();
    }
    if (this.#known.size * this.#source.profile.samples > MOST_VALUES) this.#known.clear();
    this.#known.set(trace, values!);
    return values!;
  }

  /** The given traces side by side, in memory. */
  async gather(traces: readonly number[], signal?: AbortSignal): Promise<Gathered> {
    const { samples } = this.#source.profile;
    const data = new Float32Array(traces.length * samples);
    const waiting = traces.entries();
    const readers = Array.from({ length: this.#readers() }, async () => {
      for (const [index, trace] of waiting)
        data.set(await this.trace(trace, signal), index * samples);
    });
    await Promise.all(readers);
    return { data, source: sourceOf({ data, samples, traces: traces.length }) };
  }
}

export interface Gathered {
  data: Float32Array;
  source: ProfileSource;
}
