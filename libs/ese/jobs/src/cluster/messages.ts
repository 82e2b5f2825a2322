import type { Access } from '@tasks/validate';
import type { JobOrder, Outcome, Progress } from '../job';
import type { WorkerLogKind, WorkerStatus } from '../queue/queue';
import type { Part } from '../worker/protocol';
import type { ListedFile } from './file-tree';

/** Where the master listens. Each node has a random address of its own. */
export const masterAddress = 'master';

/** The route of every job that has none of the master's `node_routes`. */
export const defaultRoute = 'default';

/** How often nodes report, and the master takes stock. */
export const beatMs = 1000;

/** The master's folders that a node may copy from. */
export type RootName = 'documentRoot' | 'tasksRoot' | 'codeRoot';

/**
 * What waits in a BullMQ queue: the right to claim some work. Whoever offered it grants each piece
 * of work once, so a ticket may be lost, repeated or out of date without harm.
 */
export interface Ticket {
  jobId: number;
  /** For a part of a job: the address of the node that runs the job, and which of its boards. */
  parts?: { owner: string; board: number };
}

/** A ticket that a node has taken, from before its claim until its outcome is acknowledged. */
export interface Hold extends Ticket {
  id: number;
  worker: number;
  isGranted: boolean;
}

/** What the master tells a node that wants to join. */
export interface Terms extends Record<RootName, string> {
  logsRoot: string;
  allowedFetchHosts: readonly string[];
  /** Opens the master's cluster routes. */
  token: string;
}

/** A node's whole state. As each replaces the last, none needs to arrive. */
export interface Beat {
  version: string;
  /** A digest of the terms on which it joined. */
  terms: string;
  name: string;
  /** Whether the master has given it that name. */
  isNamed: boolean;
  routes: readonly string[];
  sharesWorkFolder: boolean;
  workers: WorkerStatus[];
  holds: Hold[];
  /** The addresses of the nodes that run parts of its jobs. */
  helpers: string[];
}

export interface BeatReply {
  name: string;
  /** The master's HTTP address. */
  url: string;
  /** Changes whenever the queues are emptied and filled again. */
  stock: string;
  /** The holds whose work is cancelled, or no longer this node's. */
  drop: number[];
  lostHelpers: string[];
}

export interface FileRequest {
  jobId: number;
  uri: string;
  access: Access;
  /** False for a file that only the job's parts will open. */
  withContent: boolean;
}

/** A path or URL that the master has vetted. Paths are relative to the document root. */
export type Located = { url: string } | { path: string; folder?: string; files: ListedFile[] };

/**
 * What one process asks of another. A call is repeated until it is answered, so each must do no
 * harm twice. `hello` and the `version` in a beat must stay as they are in every version.
 */
export interface MasterCalls {
  hello: (node: { version: string; name: string; routes: readonly string[] }) => Terms;
  /** Whether a file of this name is in the master's document root. */
  seesProbe: (name: string) => boolean;
  beat: (beat: Beat) => BeatReply;
  leave: (nothing: null) => null;
  /** Null unless the job is this node's to run. */
  claim: (claim: { jobId: number; worker: number }) => JobOrder | null;
  progressed: (report: { jobId: number; progress: Progress }) => null;
  ended: (report: { jobId: number; outcome: Outcome }) => null;
  locate: (file: FileRequest) => Located;
  list: (root: Exclude<RootName, 'documentRoot'>) => ListedFile[];
}

export interface NodeCalls {
  /** Stops a job, or the parts from one of its boards. */
  drop: (work: Ticket) => null;
  /** Stops every part of a job whose own node is lost. */
  dropParts: (jobId: number) => null;
  workerLog: (log: { worker: number; kind: WorkerLogKind }) => string | null;
  claimPart: (claim: { board: number; hold: number }) => { order: JobOrder; part: Part } | null;
  partEnded: (report: { board: number; hold: number; outcome: Outcome }) => null;
}

export type Calls = MasterCalls & NodeCalls;
