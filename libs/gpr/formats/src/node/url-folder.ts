import { GprError } from '@gpr/core';
import type { RemoteFile } from '@net/request';
import type { ByteSource, FileRef, Folder } from '../bytes/byte-source';
import { decoded, shownPath } from '../bytes/urls';

/** Stores that may not be listed give these for a file that is not there. */
const HIDDEN_ABSENCE = [400, 401, 403];

/** A file on a web or FTP server. Its sidecars are sought with the same login and query. */
export function urlFile(location: string, signal?: AbortSignal): FileRef {
  const url = URL.canParse(location) ? new URL(location) : undefined;
  const name = decoded(url?.pathname.split('/').pop() ?? '');
  if (url && name) return { folder: new UrlFolder(url, name, signal), name };
  const message = 'This is not the URL of a file, as https://example.org/line7.rd3 is.';
  throw new GprError('bad-file', message, { file: shownPath(location) });
}

class UrlFolder implements Folder {
  /** Files that were looked for but not yet read. Without ranges, each was a whole download. */
  readonly #unread = new Map<string, RemoteFile | undefined>();
  #listing: Promise<string[] | undefined> | undefined;

  constructor(
    private readonly url: URL,
    /** The file that the user named; any other is a guess. */
    private readonly named: string,
    private readonly signal?: AbortSignal,
  ) {}

  path(name: string): string {
    return shownPath(this.#urlOf(name).href);
  }

  list(): Promise<string[] | undefined> {
    return (this.#listing ??= this.#listOverFtp());
  }

  async open(name: string): Promise<ByteSource | undefined> {
    if (!this.#unread.has(name)) this.#unread.set(name, await this.#fetch(name));
    const file = this.#unread.get(name);
    if (!file) return undefined;
    this.#unread.delete(name);
    let wasRead = false;
    return {
      size: file.size,
      read: (into, offset, signal) => {
        wasRead = true;
        return file.read(offset, into, signal).catch((error: unknown) => this.#fail(name, error));
      },
      close: () => {
        if (wasRead) file.close();
        else this.#unread.set(name, file);
        return Promise.resolve();
      },
    };
  }

  /** Over FTP each guess would cost a login. */
  async #listOverFtp(): Promise<string[] | undefined> {
    if (!this.url.protocol.startsWith('ftp')) return undefined;
    const { ftpList } = await import('@net/request');
    const { entries } = await ftpList(this.#urlOf(''), { signal: this.signal });
    const names = entries.map(({ name }) => name);
    return names.includes(this.named) ? names : undefined;
  }

  async #fetch(name: string): Promise<RemoteFile | undefined> {
    const { openRemoteFile } = await import('@net/request');
    const isGuess = name !== this.named;
    try {
      const file = await openRemoteFile(this.#urlOf(name), { signal: this.signal });
      if (!file || !(await isWebPage(file))) return file;
      file.close();
      if (isGuess) return undefined;
    } catch (error) {
      if (isGuess && HIDDEN_ABSENCE.includes(statusOf(error) ?? 0)) return undefined;
      this.#fail(name, error);
    }
    const message = 'The server sent a web page. Give the link that downloads the file itself.';
    throw new GprError('bad-file', message, { file: this.path(name) });
  }

  #urlOf(name: string): URL {
    const url = new URL(this.url);
    if (name !== this.named)
      url.pathname = url.pathname.replace(/[^/]*$/, encodeURIComponent(name));
    return url;
  }

  /** Turns a failed transfer into the fault of a file, and lets a cancellation through. */
  #fail(name: string, cause: unknown): never {
    if (statusOf(cause) === undefined) throw cause;
    const reason = (cause as Error).message.replace(/^\S+: /, '');
    throw new GprError('bad-file', reason, { file: this.path(name), cause });
  }
}

function statusOf(error: unknown): number | undefined {
  return (error as { statusCode?: number }).statusCode;
}

/** Login forms and "not found" pages often come with status 200, and would be read as samples. */
async function isWebPage(file: RemoteFile): Promise<boolean> {
  const start = new Uint8Array(Math.min(file.size, 256));
  await file.read(0, start);
  return /^\s*<(!doctype html|html)/i.test(new TextDecoder().decode(start));
}
