import { join } from 'node:path';
import type { JobOrder, Outcome, Progress } from '../job';
import { readLogTail } from '../log-tail';
import type { WorkerLogKind, WorkerStatus } from '../queue/queue';
import { logPath, WorkerProcess, type WorkerLaunch } from './worker-process';

export interface PoolOptions extends WorkerLaunch {
  size: number;
}

export interface RunObserver {
  /** Asked once a worker is set aside for the job. False gives the worker back. */
  mayStart: (worker: number) => Promise<boolean>;
  onProgress: (progress: Progress) => void;
}

interface Slot {
  id: number;
  process?: WorkerProcess;
  job?: { id: number; stop: AbortController };
}

/** The longest delay that a timer takes: about 24 days. */
const longestTimerMs = 2 ** 31 - 1;

/** A node's worker processes. Each runs one job at a time, and is replaced when it dies. */
export class WorkerPool {
  private readonly slots: Slot[];
  private closed = false;

  constructor(private readonly options: PoolOptions) {
    this.slots = Array.from({ length: options.size }, (_, index) => ({ id: index + 1 }));
  }

  /** Starts the processes ahead of the first jobs. */
  start(): void {
    for (const slot of this.slots) this.processOf(slot);
  }

  hasFreeWorker(): boolean {
    return !this.closed && this.slots.some(({ job }) => !job);
  }

  /**
   * Runs a job on a free worker, within the order's time limit. There is no outcome if the job
   * was not allowed to start, or if the pool was closed under it.
   */
  async run(order: JobOrder, observer: RunObserver): Promise<Outcome | undefined> {
    const free = this.slots.filter(({ job }) => !job);
    const slot = free.find(({ process }) => process?.isReady) ?? free[0];
    if (!slot) throw new RangeError('No worker is free.');
    const stop = new AbortController();
    slot.job = { id: order.id, stop };
    try {
      if (!(await observer.mayStart(slot.id)) || this.closed) return undefined;
      const outcome = await this.runInTime(slot, order, stop, observer);
      return this.lostToClosing(outcome) ? undefined : outcome;
    } finally {
      slot.job = undefined;
      if (!this.closed) this.processOf(slot);
    }
  }

  /** Kills the worker that runs this job, if one does. */
  cancel(jobId: number): void {
    this.slots.find(({ job }) => job?.id === jobId)?.job?.stop.abort('The job was cancelled.');
  }

  status(): WorkerStatus[] {
    return this.slots.map(({ id, process, job }) => ({
      id,
      pid: process?.pid ?? null,
      jobId: job?.id ?? null,
    }));
  }

  async log(worker: number, kind: WorkerLogKind): Promise<string | undefined> {
    if (!this.slots.some(({ id }) => id === worker)) return undefined;
    return readLogTail(logPath(this.logStem(worker), kind));
  }

  /** Kills every worker, and resolves when they are gone. */
  async close(): Promise<void> {
    this.closed = true;
    await Promise.all(this.slots.map(async ({ process }) => process?.kill()));
  }

  private lostToClosing({ state }: Outcome): boolean {
    return this.closed && state === 'failed';
  }

  private async runInTime(
    slot: Slot,
    order: JobOrder,
    stop: AbortController,
    { onProgress }: RunObserver,
  ): Promise<Outcome> {
    const { timeLimitS } = order;
    let timer: NodeJS.Timeout | undefined;
    const startClock = (): void => {
      if (timeLimitS === undefined) return;
      const reason = `The job was cancelled at its time limit of ${timeLimitS} s.`;
      timer = setTimeout(() => stop.abort(reason), Math.min(timeLimitS * 1000, longestTimerMs));
    };
    try {
      return await this.processOf(slot).run(order, stop.signal, startClock, onProgress);
    } finally {
      clearTimeout(timer);
    }
  }

  private processOf(slot: Slot): WorkerProcess {
    if (slot.process?.isAlive) return slot.process;
    const process = new WorkerProcess(this.options, this.logStem(slot.id));
    slot.process = process;
    void process.exited.then(() => {
      // One that cannot even start is tried again only for a job, which then fails with the reason.
      if (process.hasStarted && !slot.job && !this.closed) this.processOf(slot);
    });
    return process;
  }

  private logStem(worker: number): string {
    return join(this.options.logsFolder, `worker-${worker}`);
  }
}
