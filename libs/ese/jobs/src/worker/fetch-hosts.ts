import { restrictHosts } from '@net/request';
import { showValue } from '@tasks/validate';
import type { Dispatcher } from 'undici';
import { JobError } from '../errors';

const defaultPorts = new Map([
  ['http:', '80'],
  ['https:', '443'],
  ['ftp:', '21'],
  ['ftps:', '990'],
]);

/** Whether a URL matches one of `host`, `host:port`, `*.domain` or `*`. */
export function isHostAllowed(url: URL, allowed: readonly string[]): boolean {
  const hostname = url.hostname.toLowerCase();
  const port = url.port || defaultPorts.get(url.protocol);
  return allowed.some((entry) => {
    const [, name = '', allowedPort = port] = /^(.*?)(?::(\d+))?$/.exec(entry) ?? [];
    const matches = /^\*(\.|$)/.test(name) ? hostname.endsWith(name.slice(1)) : hostname === name;
    return matches && allowedPort === port;
  });
}

export function hostRefusal(host: string): JobError {
  const message = `Tasks may not fetch from ${showValue(host)}; see allowed_fetch_hosts.`;
  return new JobError('host-not-allowed', message);
}

/** Holds this process's `@net/request` and `fetch` to the list, on every hop of a redirect. */
export function allowOnlyHosts(allowed: readonly string[]): void {
  restrictHosts((url) => isHostAllowed(url, allowed));
  const plainFetch = globalThis.fetch;
  let guard: Promise<Dispatcher> | undefined;
  globalThis.fetch = async (input, init) => {
    const guarded = { ...init, dispatcher: await (guard ??= createGuard(allowed)) };
    try {
      return await plainFetch(input, guarded);
    } catch (error) {
      throw error instanceof Error && error.cause instanceof JobError ? error.cause : error;
    }
  };
}

async function createGuard(allowed: readonly string[]): Promise<Dispatcher> {
  const { Agent } = await import('undici');
  return new Agent().compose((dispatch) => (request, handler) => {
    const url = new URL(String(request.origin));
    if (!isHostAllowed(url, allowed)) throw hostRefusal(url.host);
    return dispatch(request, handler);
  });
}
