import { messageOf } from '@tasks/registry';
import type { JobOrder, Outcome } from '../../job';
import type { Lease } from '../../pool/worker-pool';
import type { NodeServices, Part } from '../../worker/protocol';
import { beatMs, masterAddress, type Ticket } from '../messages';
import type { Boards } from './boards';
import type { Contact } from './contact';
import { relocate, type Desk, type Workspace } from './workspace';

/** A job or one of its parts, with the master's paths. */
export interface Grant {
  order: JobOrder;
  part?: Part;
}

export interface NodeParts {
  contact: Contact;
  workspace: Workspace;
  boards: Boards;
  /** Puts a ticket in the queue that the work came from. */
  offer: (ticket: Ticket) => void;
}

/** Runs granted work, and gets its files to the master. There is no outcome if the node closed. */
export async function runGranted(
  grant: Grant,
  lease: Lease,
  node: NodeParts,
): Promise<Outcome | undefined> {
  const { signal } = lease.stop;
  let desk: Desk | undefined;
  try {
    desk = await node.workspace.open(grant.order, node.contact, signal);
    const outcome = await runAt(desk, grant, lease, node);
    // A job that fails may still have made some of its files.
    if (outcome && !signal.aborted) await desk.sendFiles();
    return outcome;
  } catch (error) {
    if (signal.aborted) return { state: 'canceled', error: String(signal.reason) };
    return { state: 'failed', error: messageOf(error) };
  } finally {
    await desk?.close();
  }
}

async function runAt(
  desk: Desk,
  { order, part }: Grant,
  lease: Lease,
  { contact, workspace, boards, offer }: NodeParts,
): Promise<Outcome | undefined> {
  const { documentRoot, fetch } = desk;
  const toLocal = (json: string): string =>
    relocate(json, workspace.masterDocumentRoot, documentRoot);
  const toMaster = (json: string): string =>
    relocate(json, documentRoot, workspace.masterDocumentRoot);
  const ownBoards: number[] = [];
  const services: NodeServices = {
    fetch: (...request) => fetch!(...request),
    async offerParts({ commonJson, eachJson, ...parts }) {
      await desk.sendFiles();
      lease.stop.signal.throwIfAborted();
      const offered = {
        ...parts,
        commonJson: toMaster(commonJson),
        eachJson: eachJson.map(toMaster),
      };
      const board = boards.add(order, offered, offer);
      ownBoards.push(board);
      return board;
    },
    async nextStep(board) {
      const { index, outcome } = await boards.at(board).next();
      return { index, outcome: outcome && moved(outcome, toLocal) };
    },
    withdrawParts(board) {
      boards.remove(board);
      return Promise.resolve();
    },
  };
  const localPart = part && {
    kind: part.kind,
    commonJson: toLocal(part.commonJson),
    ownJson: toLocal(part.ownJson),
  };
  const logTimer = fetch && setInterval(() => void desk.sendLog(), beatMs);
  try {
    const outcome = await lease.run(
      { ...order, inputsJson: toLocal(order.inputsJson) },
      (progress) => {
        if (part) return;
        contact.membership.post.tell(masterAddress, 'progressed', { jobId: order.id, progress });
      },
      { posting: { documentRoot, fetches: fetch !== undefined, part: localPart }, services },
    );
    return outcome && moved(outcome, toMaster);
  } finally {
    clearInterval(logTimer);
    for (const board of ownBoards) boards.remove(board);
  }
}

function moved(outcome: Outcome, move: (text: string) => string): Outcome {
  return outcome.state === 'finished'
    ? { ...outcome, resultsJson: move(outcome.resultsJson) }
    : { ...outcome, error: move(outcome.error) };
}
