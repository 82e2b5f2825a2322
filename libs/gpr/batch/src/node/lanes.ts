import { existsSync } from 'node:fs';
import type { Worker } from 'node:worker_threads';
import { failedOutcome, type Job, type BatchOutcome } from '../job';
import { runJob, type JobOptions } from './run-job';

/** Somewhere to run jobs, one after another. */
export interface Lane {
  /** Rejects only when cancelled. */
  run: (job: Job, options: JobOptions) => Promise<BatchOutcome>;
  close: () => Promise<void>;
}

export type ToWorker = Job | 'cancel';
export type FromWorker = { share: number } | { outcome: BatchOutcome } | 'cancelled';

/** This thread is the first lane, so that one file never waits for a worker to start. */
export function openLanes(count: number): Lane[] {
  const here: Lane = { run: runJob, close: () => Promise.resolve() };
  const script = new URL('./batch.worker.js', import.meta.url);
  // Someone else's bundler may have left the worker behind.
  if (count < 2 || !existsSync(script)) return [here];
  return [here, ...Array.from({ length: count - 1 }, () => new WorkerLane(script))];
}

class WorkerLane implements Lane {
  readonly #script: URL;
  #worker: Worker | undefined;

  constructor(script: URL) {
    this.#script = script;
  }

  async run(job: Job, { signal, onShare }: JobOptions): Promise<BatchOutcome> {
    const { Worker } = await import('node:worker_threads');
    signal?.throwIfAborted();
    // The caller's flags, such as --input-type, need not suit a worker.
    const worker = (this.#worker ??= new Worker(this.#script, { execArgv: [] }));
    const post = (message: ToWorker): void => worker.postMessage(message);
    // Asked rather than terminated, the worker removes what it has half written.
    const cancel = (): void => post('cancel');
    signal?.addEventListener('abort', cancel);
    try {
      post(job);
      return await outcomeFrom(worker, onShare);
    } catch (error) {
      signal?.throwIfAborted();
      await this.close();
      return failedOutcome(job, error);
    } finally {
      signal?.removeEventListener('abort', cancel);
    }
  }

  async close(): Promise<void> {
    await this.#worker?.terminate();
    this.#worker = undefined;
  }
}

function outcomeFrom(worker: Worker, onShare: JobOptions['onShare']): Promise<BatchOutcome> {
  const listening = new Promise<BatchOutcome>((resolve, reject) => {
    worker.on('error', reject).on('message', (message: FromWorker) => {
      if (message === 'cancelled') reject(new Error('Cancelled.'));
      else if ('share' in message) onShare?.(message.share);
      else resolve(message.outcome);
    });
  });
  return listening.finally(() => worker.removeAllListeners('error').removeAllListeners('message'));
}
