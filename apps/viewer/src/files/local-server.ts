import type { ServedEntry } from './entry';

/** Whether `gpr view` is serving the page, rather than a static site. */
export function hasServer(): boolean {
  return document.documentElement.dataset.host === 'gpr-view';
}

/** A request to `gpr view`. A refusal is thrown, in the server's own words. */
export async function ask(url: string, request?: RequestInit): Promise<Response> {
  const reply = await fetch(url, { ...request, cache: 'no-store' }).catch((error: unknown) => {
    request?.signal?.throwIfAborted();
    throw new Error('gpr view has stopped. Start it again to go on.', { cause: error });
  });
  if (!reply.ok) throw new Error(await reply.text());
  return reply;
}

/** The profiles that were named to `gpr view`. */
export async function servedEntries(): Promise<ServedEntry[]> {
  return (await (await ask('api/profiles')).json()) as ServedEntry[];
}
