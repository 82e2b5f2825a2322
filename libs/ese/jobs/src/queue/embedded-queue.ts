import { messageOf } from '@tasks/registry';
import { hostname } from 'node:os';
import type { Outcome, Place } from '../job';
import { WorkerPool, type Lease, type PoolOptions } from '../pool/worker-pool';
import {
  serverStopped,
  type JobQueue,
  type Ledger,
  type NodeStatus,
  type WorkerLogKind,
} from './queue';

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
    await Promise.all(
      unfinished
        .filter(({ state }) => state !== 'queued')
        .map(({ id }) => ledger.interrupted(id, serverStopped)),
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
    const workers = this.pool.status();
    return Promise.resolve([{ name: this.node, sharesWorkFolder: true, workers }]);
  }

  async workerLog({ node, worker }: Place, kind: WorkerLogKind): Promise<string | undefined> {
    return node === this.node ? this.pool.log(worker, kind) : undefined;
  }

  close(): Promise<void> {
    return this.pool.close();
  }

  private dispatch(): void {
    for (const id of this.waiting) {
      const lease = this.pool.reserve(id);
      if (!lease) return;
      this.waiting.delete(id);
      this.run(id, lease).catch((error: unknown) => {
        this.ledger.warn(`Job ${id} could not be recorded: ${messageOf(error)}`);
      });
    }
  }

  private async run(id: number, lease: Lease): Promise<void> {
    const { ledger, node } = this;
    let outcome: Outcome | undefined;
    try {
      if (!(await ledger.started(id, { node, worker: lease.worker }))) return;
      outcome = await lease.run(ledger.order(id), (progress) => ledger.progressed(id, progress));
    } finally {
      // Before recording the end, so that the next job's start shares its commit.
      lease.release();
      this.dispatch();
    }
    if (outcome) await ledger.ended(id, outcome);
  }
}
