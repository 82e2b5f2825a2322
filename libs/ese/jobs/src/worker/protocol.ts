import type { Access } from '@tasks/validate';
import type { JobErrorCode } from '../errors';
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

/** The parts that a job would share with other workers. Values are JSON text, for their digits. */
export interface OfferedParts {
  kind: string;
  repeatable: boolean;
  commonJson: string;
  eachJson: string[];
}

export interface Part extends Pick<OfferedParts, 'kind' | 'commonJson'> {
  ownJson: string;
}

/** With an outcome, the part has run elsewhere. With none, the job's own worker is to run it. */
export interface PartStep {
  index: number;
  outcome?: Outcome;
}

/** How a job stands on a node of a cluster. */
export interface Posting {
  documentRoot: string;
  /** That root is the job's alone, and gets the master's files only as they are asked for. */
  fetches: boolean;
  /** Only this is to be run, for a job that another worker has. */
  part?: Part;
}

/** What a worker may ask of its node, while it has a posting. */
export interface NodeServices {
  /** Gives what may be opened for a path or URL, or rejects. */
  fetch: (uri: string, access: Access, withContent: boolean) => Promise<string>;
  /** Resolves to the number of the board that the parts are on. */
  offerParts: (parts: OfferedParts) => Promise<number>;
  nextStep: (board: number) => Promise<PartStep>;
  withdrawParts: (board: number) => Promise<void>;
}

export interface ServiceCall {
  type: 'call';
  id: number;
  service: keyof NodeServices;
  args: unknown[];
}

export interface ServiceAnswer {
  type: 'answer';
  id: number;
  value?: unknown;
  error?: { code: JobErrorCode; message: string };
}

export type ToWorker =
  | { type: 'run'; order: JobOrder; posting?: Posting }
  | { type: 'list'; taskFolder?: string }
  | ServiceAnswer;

export type FromWorker =
  | { type: 'ready' }
  | ServiceCall
  | { type: 'progress'; progress: Progress }
  /** A spent worker must not be given another job. */
  | { type: 'ended'; outcome: Outcome; spent: boolean }
  /** A `TaskListing` as text, since its limits and defaults may be 64-bit integers. */
  | { type: 'listed'; listingJson: string };
