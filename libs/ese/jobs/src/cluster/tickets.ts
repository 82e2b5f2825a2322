import type { Job, Queue, Worker } from 'bullmq';
import type { Redis } from 'ioredis';
import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Ticket } from './messages';

/** A ticket that a node has taken off its queue. It is either used or given back. */
export interface TakenTicket {
  ticket: Ticket;
  /** Its claim has been answered. Only the first call counts. */
  use: () => void;
  /** Leaves it to the other nodes, for a while or at once. */
  giveBack: (delayMs?: number) => Promise<void>;
}

type Offer = Parameters<Queue<Ticket>['addBulk']>[0][number];

const retryMs = 200;

/** The BullMQ queues, one for each route. */
export class Tickets {
  private readonly takers: Worker<Ticket>[] = [];
  private offers = new Map<string, Offer[]>();
  private isClosed = false;

  private constructor(
    private readonly redis: Redis,
    private readonly queues: ReadonlyMap<string, Queue<Ticket>>,
    private readonly onLoss: (error: unknown) => void,
  ) {}

  /** @param onLoss Hears that tickets did not reach their queue. */
  static async open(
    redis: Redis,
    routes: readonly string[],
    onLoss: (error: unknown) => void,
  ): Promise<Tickets> {
    const { Queue } = await import('bullmq');
    const queues = new Map(
      routes.map((route) => {
        const queue = new Queue<Ticket>(queueNameOf(route), {
          connection: redis,
          defaultJobOptions: { removeOnComplete: true, removeOnFail: true },
          streams: { events: { maxLen: 100 } },
        });
        // These are the connection's, which mends itself.
        return [route, queue.on('error', () => undefined)];
      }),
    );
    await Promise.all([...queues.values()].map((queue) => queue.waitUntilReady()));
    return new Tickets(redis, queues, onLoss);
  }

  /** All that are offered in one tick are sent together. */
  offer(route: string, ticket: Ticket, { isUrgent = false } = {}): void {
    if (this.offers.size === 0) process.nextTick(() => this.flush());
    const offers = this.offers.get(route) ?? [];
    offers.push({ name: `job ${ticket.jobId}`, data: ticket, opts: { lifo: isUrgent } });
    this.offers.set(route, offers);
  }

  /** Removes every ticket that waits. */
  async drain(): Promise<void> {
    await Promise.all([...this.queues.values()].map((queue) => queue.drain(true)));
  }

  /**
   * A route's tickets, each taken only when the next is asked for. A BullMQ processor would have a
   * concurrency of its own, where a node's routes must share its workers.
   */
  async taker(route: string): Promise<() => Promise<TakenTicket | undefined>> {
    const { Worker } = await import('bullmq');
    const taker = new Worker<Ticket>(queueNameOf(route), null, {
      connection: this.redis,
      // A ticket is held until a beat after its claim at most. Past this, BullMQ offers it again.
      lockDuration: 10_000,
      stalledInterval: 5000,
      maxStalledCount: Number.MAX_SAFE_INTEGER,
    }).on('error', () => undefined);
    this.takers.push(taker);
    await taker.waitUntilReady();
    await taker.startStalledCheckTimer();
    return () => take(taker).catch(() => sleep(retryMs, undefined));
  }

  async close(): Promise<void> {
    this.isClosed = true;
    await Promise.all([
      ...this.takers.map((taker) => taker.close(true)),
      ...[...this.queues.values()].map((queue) => queue.close()),
    ]);
  }

  private flush(): void {
    const { offers } = this;
    this.offers = new Map();
    // What is not sent now is offered again once Redis is back.
    if (this.isClosed || this.redis.status !== 'ready') return;
    for (const [route, batch] of offers) this.queues.get(route)!.addBulk(batch).catch(this.onLoss);
  }
}

async function take(taker: Worker<Ticket>): Promise<TakenTicket | undefined> {
  const token = randomUUID();
  // Its type does not admit that the wait may end without a job.
  const job = (await taker.getNextJob(token)) as Job<Ticket> | undefined;
  if (!job) return undefined;
  // These fail only if Redis has lost the ticket, or has offered it again.
  const ignore = (): undefined => undefined;
  let using: Promise<unknown> | undefined;
  return {
    ticket: job.data,
    use: () => void (using ??= job.moveToCompleted(null, token, false).catch(ignore)),
    giveBack: (delayMs) =>
      (delayMs ? job.moveToDelayed(Date.now() + delayMs, token) : job.moveToWait(token)).then(
        ignore,
        ignore,
      ),
  };
}

function queueNameOf(route: string): string {
  return `gpr-${route}`;
}
