import type { ProfileSource, TraceBlock } from '@gpr/core';
import type { Address, Workspace } from '@gpr/kernels';
import { unpackTraces } from './packing';
import { strideOf, type Work } from './stream';
import { waitFor } from './work';

/** How much longer each range is than the last, while reading carries straight on. */
const GROWTH = 8;

/** Serves any range of traces from a source, and keeps its read-ahead going between calls. */
export class SourceCursor {
  readonly #source: ProfileSource;
  readonly #workspace: Workspace;
  #blocks: AsyncIterator<TraceBlock, undefined> | undefined;
  #block: TraceBlock | undefined;
  #range = { firstTrace: 0, traces: 0 };
  #expectedTraces = 0;
  /** The latest unbroken run of traces. After a jump, the next is likely to be as long. */
  #run = { first: 0, end: 0 };

  constructor(source: ProfileSource, workspace: Workspace) {
    this.#source = source;
    this.#workspace = workspace;
  }

  /** Says roughly how many traces the next reads will cover. */
  expect(traces: number): void {
    this.#expectedTraces = traces;
  }

  *read(firstTrace: number, traces: number, into: Address): Work {
    const { profile } = this.#source;
    const end = firstTrace + traces;
    if (firstTrace !== this.#run.end) {
      this.#expectedTraces ||= this.#run.end - this.#run.first;
      this.#run.first = firstTrace;
    }
    this.#run.end = end;
    for (let trace = firstTrace; trace < end;) {
      const block = this.#holding(trace) ?? (yield* waitFor(this.#fetch(trace, end - trace)));
      const skipped = trace - block.firstTrace;
      const count = Math.min(block.traces - skipped, end - trace);
      const data = block.data.subarray(
        skipped * profile.samples,
        (skipped + count) * profile.samples,
      );
      const at = into + (trace - firstTrace) * strideOf(profile);
      unpackTraces(this.#workspace, data, profile.samples, at);
      trace += count;
    }
  }

  /** Ends any read that is under way. The cursor can be used again. */
  async release(): Promise<void> {
    const blocks = this.#blocks;
    this.#blocks = this.#block = undefined;
    await blocks?.return?.();
  }

  #holding(trace: number): TraceBlock | undefined {
    const block = this.#block;
    const holds = block && trace >= block.firstTrace && trace < block.firstTrace + block.traces;
    return holds ? block : undefined;
  }

  async #fetch(trace: number, wanted: number): Promise<TraceBlock> {
    const carriesOn =
      this.#block !== undefined && trace === this.#block.firstTrace + this.#block.traces;
    if (!carriesOn || trace === this.#range.firstTrace + this.#range.traces) {
      const likely = carriesOn ? this.#range.traces * GROWTH : this.#expectedTraces;
      await this.#restart(trace, Math.max(wanted, likely));
    }
    this.#block = (await this.#blocks?.next())?.value;
    const block = this.#holding(trace);
    if (!block) throw new Error(`The source did not yield trace ${trace}, which it promised.`);
    return block;
  }

  async #restart(firstTrace: number, traces: number): Promise<void> {
    await this.release();
    this.#expectedTraces = 0;
    this.#range = {
      firstTrace,
      traces: Math.min(traces, this.#source.profile.traces - firstTrace),
    };
    this.#blocks = this.#source.blocks(this.#range)[Symbol.asyncIterator]();
  }
}
