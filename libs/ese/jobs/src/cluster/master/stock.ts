import { messageOf } from '@tasks/registry';
import { randomUUID } from 'node:crypto';
import type { Ledger } from '../../queue/queue';
import { defaultRoute } from '../messages';
import type { Post } from '../post';
import { Tickets } from '../tickets';

const markerKey = 'gpr:stock';

/** Keeps a ticket in Redis for every queued job, whatever Redis forgets. */
export class Stock {
  /** Changes each time that the queues are filled afresh. */
  id = '';
  private isInDoubt = true;
  private tickets!: Tickets;

  private constructor(
    private readonly post: Post,
    private readonly routes: readonly string[],
    private readonly ledger: Ledger,
  ) {
    post.onBreak(() => this.doubt());
  }

  static async open(post: Post, routes: readonly string[], ledger: Ledger): Promise<Stock> {
    const stock = new Stock(post, routes, ledger);
    stock.tickets = await Tickets.open(post.redis, routes, (error) => {
      if (!stock.isInDoubt) ledger.warn(`Redis did not take a job: ${messageOf(error)}`);
      stock.doubt();
    });
    return stock;
  }

  offer(jobId: number, { isUrgent = false } = {}): void {
    const route = this.ledger.order(jobId).route.toLowerCase();
    this.tickets.offer(this.routes.includes(route) ? route : defaultRoute, { jobId }, { isUrgent });
  }

  /** Has the next `check` fill the queues afresh. */
  doubt(): void {
    this.isInDoubt = true;
  }

  async check(): Promise<void> {
    const { redis } = this.post;
    // The marker goes with the tickets, if someone empties Redis.
    if ((await redis.get(markerKey)) === this.id && !this.isInDoubt) return;
    this.isInDoubt = false;
    const id = randomUUID();
    try {
      await redis.set(markerKey, id);
      await this.tickets.drain();
    } catch (error) {
      this.doubt();
      throw error;
    }
    this.id = id;
    for (const job of this.ledger.unfinished()) if (job.state === 'queued') this.offer(job.id);
  }

  close(): Promise<void> {
    return this.tickets.close();
  }
}
