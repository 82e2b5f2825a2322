import { taskResets } from '@tasks/registry';

export const jobStates = [
  'queued',
  'running',
  'canceling',
  'finished',
  'failed',
  'canceled',
] as const;

export type JobState = (typeof jobStates)[number];

/** What becomes of a worker after a job. From `yes` on it is replaced. */
export type Reset = (typeof taskResets)[number];

/** Everything that a worker on any node needs to run a job. It is plain JSON. */
export interface JobRequest {
  /** The service's path in the catalog, such as `GPR` or `season/north`. */
  service: string;
  task: string;
  /** For an uploaded task, its folder, relative to the tasks folder. */
  taskFolder?: string;
  /** When the server last read the task path. A worker that read it earlier does so again. */
  tasksReadAt: number;
  /** The inputs by name, as JSON text, which keeps every digit of a 64-bit integer. */
  inputsJson: string;
  /** Which nodes may take the job. */
  route: string;
  /** Whether the job may run once more after its node went down. */
  repeatable: boolean;
  reset: Reset;
  timeLimitS?: number;
  /** The server's address as the client knows it, from which result URLs are made. */
  rootUrl: string;
}

export interface JobOrder extends JobRequest {
  id: number;
}

/** Where a job runs. */
export interface Place {
  node: string;
  worker: number;
}

/** One of a job's outputs. */
export interface TaskResult {
  name: string;
  /** Such as `DOUBLE[*]`. */
  type: string;
  value: unknown;
}

/** How a job ended. `resultsJson` holds a list of `TaskResult`. */
export type Outcome =
  { state: 'finished'; resultsJson: string } | { state: 'failed' | 'canceled'; error: string };

export interface Progress {
  /** From 0 to 100. */
  progress: number;
  message: string;
}

/** A job's row in a list. Times are epoch milliseconds. */
export interface JobSummary extends Progress {
  id: number;
  service: string;
  task: string;
  state: JobState;
  error: string;
  submittedAt: number;
  startedAt: number | null;
  endedAt: number | null;
  node: string | null;
  worker: number | null;
}

export interface Job extends JobSummary {
  request: JobRequest;
  resultsJson: string | null;
}

export const cancelled = 'The job was cancelled.';

export function hasEnded({ state }: { state: JobState }): boolean {
  return state === 'finished' || state === 'failed' || state === 'canceled';
}

export function strongerReset(one: Reset, other: Reset): Reset {
  return taskResets.indexOf(one) > taskResets.indexOf(other) ? one : other;
}
