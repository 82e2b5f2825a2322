import type { JobOrder, Outcome, Progress } from '../job';
import type { TaskDescription } from '../task-description';

/** What a worker is told as it starts. Folders are absolute paths on its own node. */
export interface WorkerSettings {
  documentRoot: string;
  tasksRoot: string;
  /** Code for all tasks. */
  codeRoot: string;
  /** Each is `host`, `host:port`, `*.domain` or `*`. */
  allowedFetchHosts: readonly string[];
  memoryLimitMb: number;
}

export interface TaskListing {
  tasks: TaskDescription[];
  /** Why some files gave no task. */
  problems: string[];
}

export type ToWorker = { type: 'run'; order: JobOrder } | { type: 'list'; taskFolder?: string };

export type FromWorker =
  | { type: 'ready' }
  | { type: 'progress'; progress: Progress }
  /** A spent worker must not be given another job. */
  | { type: 'ended'; outcome: Outcome; spent: boolean }
  /** A `TaskListing` as text, since its limits and defaults may be 64-bit integers. */
  | { type: 'listed'; listingJson: string };
