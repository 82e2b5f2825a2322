import { messageOf } from '@tasks/registry';
import type { Redis } from 'ioredis';
import { setTimeout as sleep } from 'node:timers/promises';
import { JobError } from '../errors';

const reconnectMs = 200;
const patienceAtStartMs = 3000;

/** By what Redis or the connection has said. */
const remedies: readonly [RegExp, string][] = [
  [/^(NOAUTH|WRONGPASS)/, 'Give its login in the URL, as in redis://:PASSWORD@HOST:6379.'],
  [/^NOPERM/, 'Give its user ~gpr:* ~bull:gpr-* &gpr:* +@all -@dangerous +info.'],
  [/^ERR unknown command/, 'It must be version 6.2 or later.'],
  [/^ERR DB index/, 'Give a lower database number.'],
  [/^(DENIED|MISCONF|OOM|READONLY)/, 'Correct its configuration.'],
  [/ALTNAME/, 'Call it by the name in its certificate.'],
  [/CERT|SIGNATURE/, "Check its certificate, or name your authority's in NODE_EXTRA_CA_CERTS."],
  [/^ECONNRESET/, 'If it uses TLS, start the URL with rediss://.'],
];

/** Refuses what is not a Redis URL, and gives it without its login. */
export function shownRedisUrl(text: string): string {
  const url = URL.parse(text);
  const isRedis = url?.host && /^rediss?:$/.test(url.protocol) && /^(\/\d*)?$/.test(url.pathname);
  // With a # or a ? in it, the start of a password can pass for a port.
  if (isRedis && !`${url.search}${url.hash}`.includes('@') && hasReadableLogin(url)) {
    return `${url.protocol}//${url.host}${url.pathname}`;
  }
  throw new JobError(
    'bad-parameter',
    'The queue must be a URL such as redis://HOST:6379 or rediss://USER:PASSWORD@HOST:6379/0. ' +
      'In a password, write %, /, ? and # as %25, %2F, %3F and %23.',
  );
}

export function unusableRedis(url: string, error: unknown): JobError {
  const cause = causeOf(error);
  const remedy =
    remedies.find(([sign]) => sign.test(cause))?.[1] ?? 'Start it, or correct --queue.';
  return new JobError(
    'queue-down',
    `Cannot use Redis at ${shownRedisUrl(url)}: ${cause}. ${remedy}`,
  );
}

/**
 * Rejects if Redis is not there at first. From then on the client reconnects until it is closed.
 *
 * @param warn Hears, once for each outage, if Redis is back but refuses the client.
 */
export async function connectToRedis(
  url: string,
  warn?: (message: string) => void,
): Promise<Redis> {
  shownRedisUrl(url);
  const { Redis } = await import('ioredis');
  const redis = new Redis(url, {
    // BullMQ needs commands to wait for a connection, however long that takes.
    maxRetriesPerRequest: null,
    retryStrategy: () => reconnectMs,
    disconnectTimeout: 0,
    // A write to the socket costs more than the commands in it.
    enableAutoPipelining: true,
  });
  let cause: unknown = 'it does not answer';
  let onRefusal: ((refusal: Error) => void) | undefined;
  redis.on('error', (error: Error) => {
    cause = error;
    if (error.name === 'ReplyError') onRefusal?.(error);
  });
  const settled = new AbortController();
  const isReady = await Promise.race([
    new Promise<true>((resolve) => redis.once('ready', () => resolve(true))),
    // Redis's own refusal, as of a password, will not pass with time.
    new Promise<false>((resolve) => (onRefusal = () => resolve(false))),
    sleep(patienceAtStartMs, false, { signal: settled.signal }),
  ]);
  settled.abort();
  if (!isReady) {
    redis.disconnect();
    throw unusableRedis(url, cause);
  }
  const warnOfNextRefusal = (): void => {
    onRefusal = (refusal) => {
      onRefusal = undefined;
      warn?.(unusableRedis(url, refusal).message);
    };
  };
  warnOfNextRefusal();
  redis.on('ready', warnOfNextRefusal);
  endCopiesWith(redis);
  return redis;
}

/**
 * BullMQ waits for tickets on a copy of the client. If it is closed while it mends that copy, it
 * connects it once more and forgets it, and the process would never end.
 */
function endCopiesWith(redis: Redis): void {
  const duplicate = redis.duplicate.bind(redis);
  const copies: Redis[] = [];
  redis.duplicate = (override) => {
    const copy = duplicate(override);
    copies.push(copy.on('error', () => undefined));
    return copy;
  };
  redis.once('end', () => {
    for (const copy of copies) {
      copy.connect = () => Promise.reject(new Error('Connection is closed.'));
      copy.disconnect();
    }
  });
}

function hasReadableLogin({ username, password }: URL): boolean {
  try {
    decodeURIComponent(`${username}:${password}`);
    return true;
  } catch {
    return false;
  }
}

function causeOf(error: unknown): string {
  const cause = (error as NodeJS.ErrnoException).code ?? messageOf(error);
  // Redis's and the client's own words for these two are about the protocol.
  if (cause.startsWith('NOAUTH')) return 'NOAUTH, it needs a password';
  if (cause.startsWith('Unknown RESP')) return 'what answers there is not Redis';
  return cause.trim().replace(/\.$/, '');
}
