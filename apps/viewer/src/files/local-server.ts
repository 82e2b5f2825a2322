import type { ServedEntry } from './entry';

/** A request to `gpr view`. A refusal is thrown, in the server's own words. */
export async function ask(url: string, request?: RequestInit): Promise<Response> {
  const reply = await fetch(url, { ...request, cache: 'no-store' }).catch((error: unknown) => {
    request?.signal?.throwIfAborted();
    throw new Error('gpr view has stopped. Start it again to go on.', { cause: error });
  });
  if (!reply.ok) throw new Error(await reply.text());
  return reply;
}

/** The profiles that were named to `gpr view`. A static site has none. */
export function servedEntries(): ServedEntry[] {
  const { profiles = '[]' } = document.documentElement.dataset;
  return JSON.parse(decodeURIComponent(profiles)) as ServedEntry[];
}
