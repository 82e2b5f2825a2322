import { messageOf } from '@tasks/registry';
import type { Redis } from 'ioredis';
import { setTimeout as sleep } from 'node:timers/promises';
import { JobError } from '../errors';

const reconnectMs = 200;
const patienceAtStartMs = 3000;

/** Refuses what is not a Redis URL, and gives it without its login. */
export function shownRedisUrl(text: string): string {
  const url = URL.parse(text);
  if (url?.host && /^rediss?:$/.test(url.protocol) && /^(\/\d*)?$/.test(url.pathname)) {
    return `${url.protocol}//${url.host}${url.pathname}`;
  }
  throw new JobError(
    'bad-parameter',
    'The queue must be a URL such as redis://HOST:6379 or rediss://USER:PASSWORD@HOST:6379/0.',
  );
}

/** Rejects if Redis is not there at first. From then on the client reconnects until it is closed. */
export async function connectToRedis(url: string): Promise<Redis> {
  const shown = shownRedisUrl(url);
  const { Redis } = await import('ioredis');
  const redis = new Redis(url, {
    // BullMQ needs commands to wait for a connection, however long that takes.
    maxRetriesPerRequest: null,
    retryStrategy: () => reconnectMs,
    disconnectTimeout: 0,
    // A write to the socket costs more than the commands in it.
    enableAutoPipelining: true,
  });
  let cause = 'it does not answer';
  const settled = new AbortController();
  // Redis's own refusal, as of a password, will not pass with time.
  const refused = new Promise<false>((resolve) => {
    redis.on('error', (error: NodeJS.ErrnoException) => {
      cause = error.code ?? messageOf(error);
      if (error.name === 'ReplyError') resolve(false);
    });
  });
  const isReady = await Promise.race([
    new Promise<true>((resolve) => redis.once('ready', () => resolve(true))),
    refused,
    sleep(patienceAtStartMs, false, { signal: settled.signal }),
  ]);
  settled.abort();
  if (isReady) return redis;
  redis.disconnect();
  throw new JobError(
    'queue-down',
    `Cannot use Redis at ${shown}: ${cause.replace(/\.$/, '')}. Start it, or correct --queue.`,
  );
}
