import { messageOf } from '@tasks/registry';
import { createReadStream, createWriteStream, existsSync } from 'node:fs';
import { mkdir, rename, rm } from 'node:fs/promises';
import { dirname } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Dispatcher } from 'undici';
import { JobError } from '../../errors';
import type { ListedFile } from '../file-tree';
import { beatMs, type RootName } from '../messages';
import type { Contact } from './contact';

/** More than the beats that it takes to notice that the master is down. */
const mostTries = 8;
const longestPauseMs = 60_000;

/** Moves files between a node and the master's cluster routes. */
export class Transfers {
  /** @param tries With 1, a transfer does not wait for a master that is down. */
  constructor(
    private readonly contact: Contact,
    private readonly signal: AbortSignal | undefined,
    private readonly tries = mostTries,
  ) {}

  check(): Promise<void> {
    return this.persist('reach the master', async () => {
      await (await this.request('check', { method: 'GET' })).dump();
    });
  }

  /** The file appears whole or not at all. */
  download(root: RootName, { path, mode }: ListedFile, to: string): Promise<void> {
    return this.persist(`fetch ${path}`, async () => {
      const partial = `${dirname(to)}/.${crypto.randomUUID()}.part`;
      await mkdir(dirname(to), { recursive: true });
      try {
        const body = await this.request(`${root}/${encodePath(path)}`, { method: 'GET' });
        await pipeline(body, createWriteStream(partial, { mode: mode | 0o600 }));
        await rename(partial, to);
      } finally {
        await rm(partial, { force: true });
      }
    });
  }

  /** @param replaces The job has read the master's file of that name, and changed it. */
  upload(jobId: number, path: string, from: string, replaces: boolean): Promise<void> {
    const route = `jobs/${jobId}/files/${encodePath(path)}?replace=${String(replaces)}`;
    return this.persist(`send ${path}`, async () => {
      if (!existsSync(from)) return;
      await (await this.request(route, { method: 'PUT', body: createReadStream(from) })).dump();
    });
  }

  appendLog(jobId: number, from: string, start: number, end: number): Promise<void> {
    return this.persist('send the log', async () => {
      const body = createReadStream(from, { start, end: end - 1 });
      await (await this.request(`jobs/${jobId}/log`, { method: 'POST', body })).dump();
    });
  }

  /** Tries count only while the master answers through Redis, so a transfer outlasts a restart. */
  private async persist(what: string, transfer: () => Promise<void>): Promise<void> {
    const { contact, signal, tries } = this;
    for (let failures = 0; ;) {
      try {
        await transfer();
        return;
      } catch (error) {
        signal?.throwIfAborted();
        failures = contact.isInTouch || tries === 1 ? failures + 1 : 0;
        if (error instanceof JobError || failures === tries) {
          const message = `Node ${contact.name} could not ${what} at ${contact.url}: ${messageOf(error)}`;
          throw new JobError('transfer-failed', message);
        }
      }
      await sleep(beatMs, undefined, { signal });
    }
  }

  private async request(
    route: string,
    options: Pick<Dispatcher.RequestOptions, 'method' | 'body'>,
  ): Promise<Dispatcher.ResponseData['body']> {
    const { request } = await import('undici');
    const { url, membership } = this.contact;
    const { statusCode, body } = await request(`${url}/ese/cluster/${route}`, {
      ...options,
      signal: this.signal,
      headers: {
        authorization: `Bearer ${membership.terms.token}`,
        ...(options.body && { 'content-type': 'application/octet-stream' }),
      },
      headersTimeout: longestPauseMs,
      bodyTimeout: longestPauseMs,
    });
    if (statusCode < 300) return body;
    const reply = (await body.json().catch(() => ({}))) as { error?: { message?: string } };
    const message = reply.error?.message ?? `HTTP status ${statusCode}.`;
    // Only what a proxy or a server that is stopping says may pass with time.
    throw statusCode > 500 ? new Error(message) : new JobError('transfer-failed', message);
  }
}

function encodePath(path: string): string {
  return path.split('/').map(encodeURIComponent).join('/');
}
