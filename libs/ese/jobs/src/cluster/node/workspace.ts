import type { Access } from '@tasks/validate';
import type { JobOrder } from '../../job';
import type { Contact } from './contact';

/** Where one job, or one part, finds its files on a node. */
export interface Desk {
  /** The node's own. */
  documentRoot: string;
  /** Where there is no shared folder: has the master vet a path or URL, and fetches the files. */
  fetch?: (uri: string, access: Access, withContent: boolean) => Promise<string>;
  /** Gets what has been logged so far to the master. */
  sendLog: () => Promise<void>;
  /** Gets what has been written so far to the master. */
  sendFiles: () => Promise<void>;
  close: () => Promise<void>;
}

/** How a node's jobs reach the master's files. */
export interface Workspace {
  isShared: boolean;
  masterDocumentRoot: string;
  /** Aborting `stop` ends the desk's transfers. */
  open: (order: JobOrder, contact: Contact, stop: AbortSignal) => Promise<Desk>;
}

/** JSON, with the paths in one document root moved to another. Between nodes they are the master's. */
export function relocate(json: string, from: string, to: string): string {
  const inJson = (root: string): string => JSON.stringify(`${root}/`).slice(1, -1);
  return from === to ? json : json.replaceAll(inJson(from), () => inJson(to));
}
