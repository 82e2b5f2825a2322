import { messageOf } from '@tasks/registry';
import { setTimeout as sleep } from 'node:timers/promises';
import type { JobError } from '../../errors';
import { cancelled, type Outcome } from '../../job';
import { WorkerPool, type Lease, type PoolOptions } from '../../pool/worker-pool';
import { beatMs, masterAddress, type BeatReply, type Hold, type Ticket } from '../messages';
import { Tickets, type TakenTicket } from '../tickets';
import { Boards } from './boards';
import { Contact, type Membership, type Report } from './contact';
import { runGranted, type Grant } from './run-granted';
import type { Workspace } from './workspace';

interface Work {
  hold: Hold;
  lease: Lease;
  /** Ends the wait for an answer to its claim, or to its outcome. */
  giveUp: AbortController;
}

/** One machine's workers in a cluster. It takes a ticket whenever one of them is free. */
export class ClusterNode {
  /** Resolves if the master comes to refuse the node, which then has to be closed. */
  readonly refused: Promise<JobError>;
  private readonly work = new Set<Work>();
  private readonly boards: Boards;
  private onRefusal!: (refusal: JobError) => void;
  private lastHold = 0;
  private stock = '';
  private isLeaving = false;
  private isClosed = false;

  private constructor(
    private readonly contact: Contact,
    private readonly workspace: Workspace,
    private readonly pool: WorkerPool,
    private readonly tickets: Tickets,
  ) {
    const { post } = contact.membership;
    this.boards = new Boards(post);
    this.refused = new Promise((resolve) => (this.onRefusal = resolve));
    post.handle<'drop' | 'dropParts' | 'workerLog'>({
      drop: (ticket) => this.drop((hold) => isSameWork(hold, ticket)),
      dropParts: (jobId) => this.drop((hold) => hold.jobId === jobId && hold.parts !== undefined),
      workerLog: async ({ worker, kind }) => (await pool.log(worker, kind)) ?? null,
    });
  }

  /** @param poolFor Gives the workers' options, once the node has its name. */
  static async join(
    membership: Membership,
    workspace: Workspace,
    poolFor: (contact: Contact) => PoolOptions | Promise<PoolOptions>,
    signal?: AbortSignal,
  ): Promise<ClusterNode> {
    const { post, routes } = membership;
    const contact = new Contact(membership);
    const sharesWorkFolder = workspace.isShared;
    await contact.enrol({ sharesWorkFolder, workers: [], holds: [], helpers: [] }, signal);
    const options = await poolFor(contact);
    const pool = new WorkerPool(options);
    // Without its tickets, a job's own worker still does all its parts.
    const tickets = await Tickets.open(post.redis, routes, () => undefined);
    const node = new ClusterNode(contact, workspace, pool, tickets);
    pool.start();
    await contact.keepUp(
      () => node.report(),
      (reply) => node.obey(reply),
      node.onRefusal,
    );
    for (const route of options.size > 0 ? routes : []) {
      void node.takeTickets(route, await tickets.taker(route));
    }
    return node;
  }

  get name(): string {
    return this.contact.name;
  }

  /** Takes no more work, finishes what it has, and tells the master. */
  async leave(): Promise<void> {
    const { contact, pool, work } = this;
    this.isLeaving = true;
    const isBusy = (): boolean => pool.isRunningTasks() || (work.size > 0 && contact.isInTouch);
    while (!this.isClosed && isBusy()) await sleep(beatMs / 20);
    contact.close();
    const { post } = contact.membership;
    if (this.isClosed || !contact.isInTouch || !post.isConnected) return;
    await post.askOnce(masterAddress, 'leave', null).catch(() => undefined);
  }

  /** Kills the workers. To the master, their jobs are those of a node that went down. */
  async close(): Promise<void> {
    this.isLeaving = this.isClosed = true;
    this.contact.close();
    for (const { lease, giveUp } of this.work) {
      giveUp.abort();
      lease.stop.abort(cancelled);
    }
    await Promise.all([this.pool.close(), this.tickets.close()]);
  }

  private async takeTickets(
    route: string,
    take: () => Promise<TakenTicket | undefined>,
  ): Promise<void> {
    const isOpen = (): boolean => !this.isLeaving;
    while (isOpen()) {
      await this.pool.whenFree();
      const taken = isOpen() ? await take() : undefined;
      if (!taken) continue;
      const { ticket } = taken;
      // The master tells one run of a job from the next only by its node.
      if (!ticket.parts && [...this.work].some(({ hold }) => isSameWork(hold, ticket))) {
        await taken.giveBack(beatMs);
        continue;
      }
      // Another route's ticket may have got the last worker meanwhile.
      const lease = isOpen() ? this.pool.reserve(ticket.jobId) : undefined;
      if (lease) void this.redeem(taken, lease, route);
      else await taken.giveBack();
    }
  }

  private async redeem({ ticket, use }: TakenTicket, lease: Lease, route: string): Promise<void> {
    const { contact, workspace, boards } = this;
    const hold = { ...ticket, id: ++this.lastHold, worker: lease.worker, isGranted: false };
    const work = { hold, lease, giveUp: new AbortController() };
    const offer = (invitation: Ticket): void => this.tickets.offer(route, invitation);
    this.work.add(work);
    let timer: NodeJS.Timeout | undefined;
    try {
      const grant = await this.claim(work);
      if (!grant) return;
      hold.isGranted = true;
      // For a short job, the ticket's end can share a write with the outcome and the next take.
      timer = setTimeout(use, beatMs).unref();
      const outcome = await runGranted(grant, lease, { contact, workspace, boards, offer });
      use();
      // Before the outcome is acknowledged, so that the worker waits for no disk.
      lease.release();
      if (outcome) await this.reportEnd(work, outcome);
    } catch (error) {
      const message = `Job ${ticket.jobId} was given up: ${messageOf(error)}`;
      if (!work.giveUp.signal.aborted) contact.membership.warn(message);
    } finally {
      clearTimeout(timer);
      if (!this.isClosed) use();
      lease.release();
      this.work.delete(work);
    }
  }

  private async claim({ hold, giveUp: { signal } }: Work): Promise<Grant | null> {
    const { post } = this.contact.membership;
    const { id, jobId, parts, worker } = hold;
    if (parts) return post.ask(parts.owner, 'claimPart', { board: parts.board, hold: id }, signal);
    const order = await post.ask(masterAddress, 'claim', { jobId, worker }, signal);
    return order && { order };
  }

  private reportEnd({ hold, giveUp: { signal } }: Work, outcome: Outcome): Promise<null> {
    const { post } = this.contact.membership;
    const { id, jobId, parts } = hold;
    return parts
      ? post.ask(parts.owner, 'partEnded', { board: parts.board, hold: id, outcome }, signal)
      : post.ask(masterAddress, 'ended', { jobId, outcome }, signal);
  }

  private report(): Report {
    return {
      sharesWorkFolder: this.workspace.isShared,
      workers: this.pool.status(),
      holds: [...this.work].map(({ hold }) => hold),
      helpers: this.boards.all.flatMap(({ helpers }) => helpers),
    };
  }

  private obey({ drop, lostHelpers, stock }: BeatReply): void {
    this.drop(({ id }) => drop.includes(id));
    for (const board of this.boards.all) {
      for (const helper of lostHelpers) board.lose(helper);
      if (stock !== this.stock) board.invite();
    }
    this.stock = stock;
  }

  private drop(isMeant: (hold: Hold) => boolean): null {
    for (const { hold, lease, giveUp } of this.work) {
      if (!isMeant(hold)) continue;
      lease.stop.abort(cancelled);
      // The master waits to hear that a job's worker is gone. Nobody waits for a dropped part.
      if (hold.parts) giveUp.abort();
    }
    return null;
  }
}

function isSameWork(one: Ticket, other: Ticket): boolean {
  return (
    one.jobId === other.jobId &&
    one.parts?.owner === other.parts?.owner &&
    one.parts?.board === other.parts?.board
  );
}
