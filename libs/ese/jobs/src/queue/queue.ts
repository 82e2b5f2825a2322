import type { JobOrder, JobSummary, Outcome, Place, Progress } from '../job';

/**
 * Gets jobs to workers. The store, not the queue, is the record: a job is durable before the
 * queue hears of it, and the queue reports all that happens to it to the ledger.
 */
export interface JobQueue {
  /** Why no job can start for now, if none can. */
  readonly outage?: string;
  /** Takes up the ledger's unfinished jobs, and starts working. */
  open(ledger: Ledger): Promise<void>;
  /** Offers a queued job to the workers. It does not wait, and does not fail. */
  add(id: number, isRerun: boolean): void;
  /** Drops a job that waits, or kills the worker that runs it and reports the end. */
  cancel(id: number): void;
  nodes(): Promise<NodeStatus[]>;
  /** The end of a worker's log, or undefined if there is no such worker. */
  workerLog(place: Place, kind: WorkerLogKind): Promise<string | undefined>;
  /** Stops this process's workers. Their jobs stay unfinished, for the next `open`. */
  close(): Promise<void>;
}

/**
 * The queue's view of the record. Reports apply in the order they are made, resolve once they
 * are durable, and do nothing if they come twice or too late.
 */
export interface Ledger {
  /** The jobs that are queued, running or canceling, oldest first. */
  unfinished(): JobSummary[];
  order(id: number): JobOrder;
  /** False if the job is no longer queued, in which case it must not run. */
  started(id: number, place: Place): Promise<boolean>;
  progressed(id: number, progress: Progress): void;
  ended(id: number, outcome: Outcome): Promise<void>;
  /** The job's node went down. It fails for that reason, or comes back through `add`. */
  interrupted(id: number, reason: string): Promise<void>;
  /** Writes to the server's error log. */
  warn(message: string): void;
}

export const serverStopped = 'The server stopped while the job was running.';

export type WorkerLogKind = 'output' | 'error';

export interface WorkerStatus {
  /** From 1. A replacement keeps the number. */
  id: number;
  pid: number | null;
  jobId: number | null;
}

export interface NodeStatus {
  name: string;
  /** Those whose jobs it takes, in a cluster. */
  routes?: readonly string[];
  /** If not, it fetches inputs from the master and sends results back. */
  sharesWorkFolder: boolean;
  workers: WorkerStatus[];
}
