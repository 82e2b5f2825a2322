import type { JobOrder } from '../../job';
import type { OfferedParts } from '../../worker/protocol';
import type { Ticket } from '../messages';
import type { Post } from '../post';
import { PartBoard } from './part-board';

interface Posted {
  board: PartBoard;
  /** With the master's paths, as helpers get it. */
  order: JobOrder;
  ticket: Ticket;
}

/** The boards of the jobs that a node is running, as the other nodes see them. */
export class Boards {
  private readonly posted = new Map<number, Posted>();
  private lastId = 0;

  constructor(private readonly post: Post) {
    post.handle<'claimPart' | 'partEnded'>({
      claimPart: ({ board, hold }, from) => {
        const posted = this.posted.get(board);
        const part = posted?.board.lend(from, hold);
        return posted && part ? { order: posted.order, part } : null;
      },
      partEnded: ({ board, hold, outcome }, from) => {
        this.posted.get(board)?.board.takeBack(from, hold, outcome);
        return null;
      },
    });
  }

  get all(): PartBoard[] {
    return [...this.posted.values()].map(({ board }) => board);
  }

  add(order: JobOrder, parts: OfferedParts, offer: (ticket: Ticket) => void): number {
    const id = ++this.lastId;
    const ticket = { jobId: order.id, parts: { owner: this.post.address, board: id } };
    const board = new PartBoard(parts, () => offer(ticket));
    // The job's own worker keeps the time, for all its parts.
    this.posted.set(id, { board, ticket, order: { ...order, timeLimitS: undefined } });
    board.invite(1);
    return id;
  }

  at(id: number): PartBoard {
    return this.posted.get(id)!.board;
  }

  /** Parts that are still running elsewhere are stopped. */
  remove(id: number): void {
    const posted = this.posted.get(id);
    if (!posted) return;
    this.posted.delete(id);
    for (const helper of posted.board.helpers) this.post.tell(helper, 'drop', posted.ticket);
  }
}
