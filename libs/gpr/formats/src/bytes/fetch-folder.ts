import { GprError } from '@gpr/core';
import type { ByteSource, Folder } from './byte-source';

export interface FetchFolderOptions {
  /** The files that are there. Without it, sidecars are found by asking for likely names. */
  names?: readonly string[];
  /** Takes the place of the global `fetch`, to add headers for instance. */
  fetch?: (url: string, init: RequestInit) => Promise<Response>;
}

/** Files on a web server that honours `Range`, as a folder. `urlOf` gives each one's address. */
export function fetchFolder(
  urlOf: (name: string) => string,
  { names, fetch: request = (url, init) => fetch(url, init) }: FetchFolderOptions = {},
): Folder {
  const open = async (name: string): Promise<ByteSource | undefined> => {
    const refuse = (cause: string): GprError => new GprError('bad-file', cause, { file: name });
    const head = await request(urlOf(name), { method: 'HEAD' });
    if (head.status === 404) return undefined;
    if (!head.ok) throw refuse(`The server answered with status ${head.status}.`);
    const size = Number(head.headers.get('content-length') ?? NaN);
    if (!Number.isSafeInteger(size)) throw refuse('The server does not state its size.');
    return {
      size,
      async read(into, offset, signal) {
        const headers = { range: `bytes=${offset}-${offset + into.length - 1}` };
        const response = await request(urlOf(name), { headers, signal });
        if (response.status !== 206 && !(response.ok && into.length === size)) {
          await response.body?.cancel();
          throw refuse(`The server did not send a byte range, but status ${response.status}.`);
        }
        const bytes = new Uint8Array(await response.arrayBuffer());
        if (bytes.length !== into.length)
          throw refuse('It changed while being read. Open it again.');
        into.set(bytes);
      },
      close: () => Promise.resolve(),
    };
  };
  return { path: (name) => name, list: () => Promise.resolve(names), open };
}
