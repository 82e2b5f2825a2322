import { messageOf } from '@tasks/registry';
import type { Redis } from 'ioredis';
import { randomUUID } from 'node:crypto';
import { JobError, type JobErrorCode } from '../errors';
import { beatMs, type Calls } from './messages';
import { connectToRedis, unusableRedis } from './redis';

type Body<Name extends keyof Calls> = Parameters<Calls[Name]>[0];
type Reply<Name extends keyof Calls> = ReturnType<Calls[Name]>;

/** A handler leaves a call unanswered, and so to be repeated, by giving undefined. */
export type Handlers<Names extends keyof Calls> = {
  [Name in Names]: (
    body: Body<Name>,
    from: string,
  ) => Reply<Name> | undefined | Promise<Reply<Name> | undefined>;
};

interface Call {
  call: keyof Calls;
  from: string;
  /** Without one, no answer is wanted. */
  id?: number;
  body: unknown;
}

interface Answer {
  id: number;
  value?: unknown;
  refusal?: { code: JobErrorCode; message: string };
}

/** Redis cuts off a subscriber that falls megabytes behind, so more than this goes through a key. */
const largestPublished = 2 ** 16;
const parcelPrefix = 'gpr:parcel:';
const parcelLifeS = 60;
const patienceMs = 5 * beatMs;
const slowestCharactersPerMs = 1000;

/**
 * Carries calls between a cluster's processes, over Redis's publish and subscribe. Any may be lost
 * or arrive twice, but those from one sender to one address stay in order.
 */
export class Post {
  readonly address: string = randomUUID();
  private readonly ownAddresses = new Set<string>();
  private readonly handlers: Partial<Handlers<keyof Calls>> = {};
  private readonly awaited = new Map<number, (answer: Answer) => void>();
  private readonly givingUp = new Set<() => void>();
  private readonly inHand = new Set<string>();
  private outbox = new Map<string, (Call | Answer)[]>();
  private arrivals = Promise.resolve();
  private lastId = 0;

  private constructor(
    readonly redis: Redis,
    private readonly subscriber: Redis,
    private readonly warn: (message: string) => void,
  ) {
    subscriber.on('message', (_: string, text: string) => {
      this.arrivals = this.arrivals
        .then(() => this.open(text))
        .catch((error: unknown) => warn(`A message could not be read: ${messageOf(error)}`));
    });
  }

  static async open(url: string, warn: (message: string) => void): Promise<Post> {
    const redis = await connectToRedis(url, warn);
    const subscriber = await connectToRedis(url).catch((error: unknown) => {
      redis.disconnect();
      throw error;
    });
    const post = new Post(redis, subscriber, warn);
    // A node that may not write to the queues would otherwise join, and never get a job.
    const probes = [parcelPrefix, 'bull:gpr-'].map((prefix) => redis.getdel(prefix + post.address));
    await Promise.all([post.listen(post.address), ...probes]).catch((error: unknown) => {
      post.close();
      throw unusableRedis(url, error);
    });
    return post;
  }

  get isConnected(): boolean {
    return this.redis.status === 'ready' && this.subscriber.status === 'ready';
  }

  async listen(address: string): Promise<void> {
    this.ownAddresses.add(address);
    await this.subscriber.subscribe(this.channelOf(address));
  }

  handle<Names extends keyof Calls>(handlers: Handlers<Names>): void {
    Object.assign(this.handlers, handlers);
  }

  /** Calls `listener` whenever messages may have been lost. */
  onBreak(listener: () => void): void {
    for (const connection of [this.redis, this.subscriber]) connection.on('close', listener);
  }

  /** A connection that only listens would never notice that Redis's machine has restarted. */
  async ping(): Promise<void> {
    if (this.subscriber.status !== 'ready') throw new Error('Redis is not connected.');
    await this.subscriber.ping();
  }

  /** Those of the addresses that have no connection to Redis. */
  async unplugged(addresses: readonly string[]): Promise<string[]> {
    if (addresses.length === 0) return [];
    const channels = addresses.map((address) => this.channelOf(address));
    const counts = await this.redis.pubsub('NUMSUB', ...channels);
    return addresses.filter((_, index) => Number(counts[2 * index + 1]) === 0);
  }

  /** Sends a call once, and wants no answer. */
  tell<Name extends keyof Calls>(to: string, call: Name, body: Body<Name>): void {
    this.send(to, { call, from: this.address, body });
  }

  /** Sends a call once, and rejects if no answer comes within a few beats. */
  askOnce<Name extends keyof Calls>(
    to: string,
    call: Name,
    body: Body<Name>,
  ): Promise<Reply<Name>> {
    return this.ask(to, call, body, AbortSignal.timeout(patienceMs), 2 * patienceMs);
  }

  /** Repeats a call until it is answered. Aborting rejects. */
  ask<Name extends keyof Calls>(
    to: string,
    call: Name,
    body: Body<Name>,
    signal: AbortSignal,
    firstWaitMs = beatMs,
  ): Promise<Reply<Name>> {
    const letter = { call, from: this.address, id: ++this.lastId, body };
    return new Promise((resolve, reject) => {
      signal.throwIfAborted();
      let timer: NodeJS.Timeout | undefined;
      const sendAgain = (): void => {
        this.send(to, letter);
        timer = setTimeout(
          sendAgain,
          beatMs + JSON.stringify(body).length / slowestCharactersPerMs,
        );
      };
      const forget = (): void => {
        clearTimeout(timer);
        this.awaited.delete(letter.id);
        this.givingUp.delete(giveUp);
        signal.removeEventListener('abort', giveUp);
      };
      const giveUp = (): void => {
        forget();
        reject(new Error(`${call} was not answered.`, { cause: signal.reason }));
      };
      this.givingUp.add(giveUp);
      signal.addEventListener('abort', giveUp);
      this.awaited.set(letter.id, ({ value, refusal }) => {
        forget();
        if (refusal) reject(new JobError(refusal.code, refusal.message));
        else resolve(value as Reply<Name>);
      });
      this.send(to, letter);
      timer = setTimeout(sendAgain, firstWaitMs);
    });
  }

  close(): void {
    this.ownAddresses.clear();
    for (const giveUp of this.givingUp) giveUp();
    this.subscriber.disconnect();
    this.redis.disconnect();
  }

  /** Channels, unlike keys, are common to all of a Redis's databases. */
  private channelOf(address: string): string {
    return `gpr:${this.redis.options.db ?? 0}:${address}`;
  }

  /** All that is sent to one address in one tick goes together. */
  private send(to: string, letter: Call | Answer): void {
    if (this.outbox.size === 0) process.nextTick(() => this.flush());
    const letters = this.outbox.get(to);
    if (letters) letters.push(letter);
    else this.outbox.set(to, [letter]);
  }

  private flush(): void {
    const { outbox } = this;
    this.outbox = new Map();
    for (const [to, letters] of outbox) {
      if (this.ownAddresses.has(to)) this.deliver(letters);
      else if (this.redis.status === 'ready') this.publish(to, JSON.stringify(letters));
    }
  }

  private publish(to: string, text: string): void {
    const parcel = text.length > largestPublished ? parcelPrefix + randomUUID() : undefined;
    Promise.all([
      parcel && this.redis.set(parcel, text, 'EX', parcelLifeS),
      this.redis.publish(this.channelOf(to), parcel ?? text),
    ]).catch((error: unknown) => {
      if (this.isConnected) this.warn(`Redis refused a message: ${messageOf(error)}`);
    });
  }

  private async open(text: string): Promise<void> {
    const json = text.startsWith(parcelPrefix) ? await this.redis.getdel(text) : text;
    if (json !== null) this.deliver(JSON.parse(json) as (Call | Answer)[]);
  }

  private deliver(letters: (Call | Answer)[]): void {
    for (const letter of letters) {
      if ('call' in letter) void this.answer(letter);
      else this.awaited.get(letter.id)?.(letter);
    }
  }

  private async answer({ call, from, id, body }: Call): Promise<void> {
    const key = `${from} ${id ?? 0}`;
    if (this.inHand.has(key)) return;
    if (id !== undefined) this.inHand.add(key);
    try {
      const value: unknown = await this.handlers[call]?.(body as never, from);
      if (id !== undefined && value !== undefined) this.send(from, { id, value });
    } catch (error) {
      if (id !== undefined && error instanceof JobError && error.code !== 'bad-store') {
        this.send(from, { id, refusal: { code: error.code, message: error.message } });
      } else this.warn(`A node's call of ${call} failed: ${messageOf(error)}`);
    } finally {
      this.inHand.delete(key);
    }
  }
}
