import {
  GprError,
  type GprErrorCode,
  type ProfileSource,
  type StepCall,
  type TraceBlock,
} from '@gpr/core';
import type { OpenOptions } from '@gpr/formats';
import { on } from 'node:events';
import { existsSync } from 'node:fs';
import type { Worker } from 'node:worker_threads';

/** How a thread makes its own copy of a source. */
export interface SourcePlan {
  inputs: readonly string[];
  open?: OpenOptions;
  steps: readonly StepCall[];
}

export interface Batch {
  firstTrace: number;
  traces: number;
}

/** A batch to compute, or a buffer to use again. */
export type ToHelper = Batch | ArrayBuffer;
export type FromHelper =
  { data: Float32Array<ArrayBuffer> } | { message: string; code?: GprErrorCode };

/** A helper takes as long to start as a small batch takes to compute. */
const FEWEST_BATCHES = 3;

/** Computes a slow source's batches on several threads. Any other source is returned as it is. */
export function onThreads(source: ProfileSource, plan: SourcePlan, threads: number): ProfileSource {
  const { profile, batchTraces = profile.traces } = source;
  const batches = Array.from({ length: Math.ceil(profile.traces / batchTraces) }, (_, k) => ({
    firstTrace: k * batchTraces,
    traces: Math.min(batchTraces, profile.traces - k * batchTraces),
  }));
  const script = new URL('./slow-steps.worker.js', import.meta.url);
  if (threads < 2 || batches.length < FEWEST_BATCHES || !existsSync(script)) return source;
  return {
    ...source,
    async *blocks(options = {}) {
      const { firstTrace = 0, traces = profile.traces, signal } = options;
      if (firstTrace !== 0 || traces !== profile.traces) {
        yield* source.blocks(options);
        return;
      }
      const { Worker } = await import('node:worker_threads');
      const start = (): Helper =>
        new Helper(new Worker(script, { workerData: plan, execArgv: [] }), signal);
      const helpers = Array.from({ length: Math.min(threads, batches.length) - 1 }, start);
      try {
        yield* byTurns(source, helpers, batches, signal);
      } finally {
        await Promise.all(helpers.map((helper) => helper.stop()));
      }
    },
  };
}

/** This thread takes the first batch of each round. Helpers have their next one waiting. */
async function* byTurns(
  source: ProfileSource,
  helpers: readonly Helper[],
  batches: readonly Batch[],
  signal: AbortSignal | undefined,
): AsyncGenerator<TraceBlock> {
  const round = helpers.length + 1;
  const helperOf = (k: number): Helper | undefined => helpers[(k % round) - 1];
  const yielded = new Map<number, ArrayBuffer>();
  let asked = 0;
  for (const [k, batch] of batches.entries()) {
    for (; asked < Math.min(k + 2 * round - 1, batches.length); asked++) {
      helperOf(asked)?.send(batches[asked]!);
    }
    // New memory is slow to touch, so a buffer goes back once the sink must be done with it.
    helperOf(k - 2)?.send(yielded.get(k - 2)!);
    yielded.delete(k - 2);
    const data = await helperOf(k)?.take();
    if (data) {
      yielded.set(k, data.buffer);
      yield { ...batch, data };
    } else yield* source.blocks({ ...batch, signal });
  }
}

class Helper {
  readonly #worker: Worker;
  readonly #replies: AsyncIterator<FromHelper[], undefined>;

  constructor(worker: Worker, signal: AbortSignal | undefined) {
    this.#worker = worker;
    this.#replies = on(worker, 'message', { signal });
  }

  send(message: ToHelper): void {
    this.#worker.postMessage(message, 'traces' in message ? [] : [message]);
  }

  /** The traces of the earliest batch that has not been taken yet. */
  async take(): Promise<Float32Array<ArrayBuffer>> {
    const reply = (await this.#replies.next()).value?.[0];
    if (reply && 'data' in reply) return reply.data;
    throw reply?.code
      ? new GprError(reply.code, reply.message)
      : new Error(reply?.message ?? 'Stopped.');
  }

  async stop(): Promise<void> {
    await this.#worker.terminate();
  }
}
