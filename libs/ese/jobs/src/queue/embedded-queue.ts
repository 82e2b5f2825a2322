import { messageOf } from '@tasks/registry';
import { hostname } from 'node:os';
import type { Place } from '../job';
import { WorkerPool, type PoolOptions } from '../pool/worker-pool';
import type { JobQueue, Ledger, NodeStatus, WorkerLogKind } from './queue';

/** First come, first served, on this machine's workers, whatever the job's route. */
export class EmbeddedQueue implements JobQueue {
  private readonly node = hostname();
  /** A set keeps the order of arrival, and gives up a cancelled job at once. */
  private readonly waiting = new Set<number>();
  private readonly pool: WorkerPool;
  private ledger!: Ledger;

  constructor(options: PoolOptions) {
    this.pool = new WorkerPool(options);
  }

  async open(ledger: Ledger): Promise<void> {
    this.ledger = ledger;
    const unfinished = ledger.unfinished();
    const reason = 'The server stopped while the job was running.';
    await Promise.all(
      unfinished
        .filter(({ state }) => state !== 'queued')
        .map(({ id }) => ledger.interrupted(id, reason)),
    );
    for (const { id, state } of unfinished) if (state === 'queued') this.waiting.add(id);
    this.pool.start();
    this.dispatch();
  }

  add(id: number): void {
    this.waiting.add(id);
    this.dispatch();
  }

  cancel(id: number): void {
    if (!this.waiting.delete(id)) this.pool.cancel(id);
  }

  nodes(): Promise<NodeStatus[]> {
    return Promise.resolve([{ name: this.node, workers: this.pool.status() }]);
  }

  async workerLog({ node, worker }: Place, kind: WorkerLogKind): Promise<string | undefined> {
    return node === this.node ? this.pool.log(worker, kind) : undefined;
  }

  close(): Promise<void> {
    return this.pool.close();
  }

  private dispatch(): void {
    for (const id of this.waiting) {
      if (!this.pool.hasFreeWorker()) return;
      this.waiting.delete(id);
      this.run(id).catch((error: unknown) => {
        this.ledger.warn(`Job ${id} could not be recorded: ${messageOf(error)}`);
      });
    }
  }

  private async run(id: number): Promise<void> {
    const { ledger, node } = this;
    const outcome = await this.pool
      .run(ledger.order(id), {
        mayStart: (worker) => ledger.started(id, { node, worker }),
        onProgress: (progress) => ledger.progressed(id, progress),
      })
      // Before recording the end, so that the next job's start shares its commit.
      .finally(() => this.dispatch());
    if (outcome) await ledger.ended(id, outcome);
  }
}
