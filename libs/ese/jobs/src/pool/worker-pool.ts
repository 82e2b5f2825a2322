import { join } from 'node:path';
import { cancelled, type JobOrder, type Outcome, type Progress } from '../job';
import { readLogTail } from '../log-tail';
import type { WorkerLogKind, WorkerStatus } from '../queue/queue';
import { logPath, WorkerProcess, type OnNode, type WorkerLaunch } from './worker-process';

export interface PoolOptions extends WorkerLaunch {
  size: number;
  /** What the workers' logs are named after. Default: `worker`. */
  logName?: string;
}

/** A worker that is set aside for one job. */
export interface Lease {
  worker: number;
  /** Aborting it, with the reason as text, cancels the job. */
  stop: AbortController;
  /** Runs the job within its time limit. There is no outcome if the pool is closed under it. */
  run: (
    order: JobOrder,
    onProgress: (progress: Progress) => void,
    onNode?: OnNode,
  ) => Promise<Outcome | undefined>;
  /** Only the first call counts. */
  release: () => void;
}

interface Slot {
  id: number;
  process?: WorkerProcess;
  job?: { id: number; stop: AbortController; isRunning: boolean };
}

/** The longest delay that a timer takes: about 24 days. */
const longestTimerMs = 2 ** 31 - 1;

/** A node's worker processes. Each runs one job at a time, and is replaced when it dies. */
export class WorkerPool {
  private readonly slots: Slot[];
  private readonly waiters: (() => void)[] = [];
  private closed = false;

  constructor(private readonly options: PoolOptions) {
    this.slots = Array.from({ length: options.size }, (_, index) => ({ id: index + 1 }));
  }

  /** Starts the processes ahead of the first jobs. */
  start(): void {
    for (const slot of this.slots) this.processOf(slot);
  }

  async whenFree(): Promise<void> {
    if (this.slots.some(({ job }) => !job)) return;
    await new Promise<void>((resolve) => this.waiters.push(resolve));
  }

  /** As opposed to being only set aside. */
  isRunningTasks(): boolean {
    return this.slots.some(({ job }) => job?.isRunning);
  }

  /** Undefined if no worker is free. */
  reserve(jobId: number): Lease | undefined {
    const free = this.slots.filter(({ job }) => !job);
    const slot = free.find(({ process }) => process?.isReady) ?? free[0];
    if (!slot || this.closed) return undefined;
    const job = { id: jobId, stop: new AbortController(), isRunning: false };
    slot.job = job;
    return {
      worker: slot.id,
      stop: job.stop,
      run: async (order, onProgress, onNode) => {
        if (this.closed) return undefined;
        job.isRunning = true;
        const outcome = await this.runInTime(slot, order, job.stop, onProgress, onNode);
        job.isRunning = false;
        return this.lostToClosing(outcome) ? undefined : outcome;
      },
      release: () => {
        if (slot.job !== job) return;
        slot.job = undefined;
        if (!this.closed) this.processOf(slot);
        for (const resolve of this.waiters.splice(0)) resolve();
      },
    };
  }

  /** Kills the worker that runs this job, if one does. */
  cancel(jobId: number): void {
    this.slots.find(({ job }) => job?.id === jobId)?.job?.stop.abort(cancelled);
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
    onProgress: (progress: Progress) => void,
    onNode?: OnNode,
  ): Promise<Outcome> {
    const { timeLimitS } = order;
    let timer: NodeJS.Timeout | undefined;
    const onStart = (): void => {
      if (timeLimitS === undefined) return;
      const reason = `The job was cancelled at its time limit of ${timeLimitS} s.`;
      timer = setTimeout(() => stop.abort(reason), Math.min(timeLimitS * 1000, longestTimerMs));
    };
    try {
      return await this.processOf(slot).run(order, stop.signal, { onStart, onProgress }, onNode);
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
    return join(this.options.logsFolder, `${this.options.logName ?? 'worker'}-${worker}`);
  }
}
