import { DataError, messageOf } from '../errors';
import type { ByteFile } from './context';

/** Opens an HTTP or FTP URL; `undefined` if the server has no such file. */
export async function openUrl(url: string, opening?: AbortSignal): Promise<ByteFile | undefined> {
  const { openRemoteFile, TransferError } = await import('@net/request');
  const fail = (cause: unknown): never => {
    throw cause instanceof TransferError
      ? new DataError('bad-file', messageOf(cause), { cause })
      : cause;
  };
  const file = await openRemoteFile(url, { signal: opening }).catch(fail);
  return (
    file && {
      size: file.size,
      async read(ranges, signal) {
        for (const { offset, into } of ranges) await file.read(offset, into, signal).catch(fail);
      },
    }
  );
}

/** A place, cut before any query: a file beside it has another name, but the same query. */
export function splitQuery(place: string): [name: string, query: string] {
  const at = /^https?:/i.test(place) ? place.search(/[?#]/) : -1;
  return at < 0 ? [place, ''] : [place.slice(0, at), place.slice(at)];
}
