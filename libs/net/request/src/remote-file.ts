import { FailureCode, TransferError } from './failure';
import { ftpGet } from './ftp/operations';
import { contentRangeOf, revisionOf } from './http/headers';
import { httpRequest } from './http/request';
import { get } from './methods';
import type { RequestOptions } from './options';
import { ReadAhead, SMALLEST_FETCH } from './read-ahead';
import type { Reply } from './reply';
import { MemorySink } from './sink';
import { Spool } from './spool';
import { runTransfer } from './transfer';
import { isHttp, withoutSecrets } from './url';

/** A file on a server, read at any offset. */
export interface RemoteFile {
  readonly size: number;
  /** The media type that the server gives it, if any. */
  readonly contentType: string | undefined;
  /** Fills `into` with the bytes from `offset` on, which must lie within the file. */
  read(offset: number, into: Uint8Array, signal?: AbortSignal): Promise<void>;
  /** Frees any temporary copy now, which otherwise goes with this object. */
  close(): void;
}

/**
 * Opens an HTTP or FTP URL; `undefined` if the server has no such file. Where the server takes
 * range requests, only what is read is fetched; otherwise all is, into a temporary copy.
 *
 * @throws TransferError
 */
export async function openRemoteFile(
  url: string | URL,
  options: Omit<RequestOptions, 'toFile'> = {},
): Promise<RemoteFile | undefined> {
  const spool = new Spool();
  const reply = await runTransfer(url, withRange(options, 0, SMALLEST_FETCH), (transfer) => {
    if (!isHttp(transfer.url)) return ftpGet(transfer, spool);
    return httpRequest(transfer, 'GET', ({ statusCode }) =>
      statusCode === 206 ? new MemorySink() : spool,
    );
  });
  const { statusCode, headers } = reply;
  // An empty file has no first byte to give.
  if ((statusCode < 100 || statusCode >= 300) && statusCode !== 416) {
    spool.close();
    if (isAbsent(reply)) return undefined;
    options.signal?.throwIfAborted();
    throw errorOf(reply);
  }
  const reader = statusCode === 206 ? rangeReader(url, options, reply) : spool;
  const { size } = statusCode === 206 ? contentRangeOf(headers) : spool;
  return {
    size,
    contentType: headers['content-type'],
    async read(offset, into, signal) {
      signal?.throwIfAborted();
      if (!(offset >= 0 && offset + into.length <= size)) {
        throw new RangeError(
          `${withoutSecrets(url)} has ${size} bytes, so not ${into.length} at ${offset}.`,
        );
      }
      if (into.length > 0) await reader.read(offset, into, signal);
    },
    close: () => spool.close(),
  };
}

function rangeReader(url: string | URL, options: RequestOptions, first: Reply): ReadAhead {
  const { size } = contentRangeOf(first.headers);
  const refuse = (problem: string): never => {
    throw new TransferError(FailureCode.receiveFailed, `${withoutSecrets(url)}: ${problem}`);
  };
  const contentOf = ({ statusCode, headers, content }: Reply, start: number): Uint8Array => {
    const range = contentRangeOf(headers);
    if (
      statusCode !== 206 ||
      range.start !== start ||
      Number.isNaN(range.size) ||
      content.length === 0
    ) {
      refuse('The server did not send the range that was asked for. Download the file first.');
    }
    if (range.size !== size || revisionOf(headers) !== revisionOf(first.headers)) {
      refuse('The file changed on the server while it was being read. Try again.');
    }
    return content;
  };
  return new ReadAhead(size, contentOf(first, 0), async (start, end, signal) => {
    const reply = await get(url, { ...withRange(options, start, end), signal });
    signal?.throwIfAborted();
    if (!reply.ok) throw errorOf(reply);
    return contentOf(reply, start);
  });
}

function withRange(options: RequestOptions, start: number, end: number): RequestOptions {
  const headers = {
    ...options.headers,
    range: `bytes=${start}-${end - 1}`,
    'accept-encoding': 'identity',
  };
  return { ...options, headers };
}

function isAbsent({ statusCode, text }: Reply): boolean {
  const ftpCodes: number[] = [FailureCode.ftpCouldNotRetrieve, FailureCode.ftpAccessDenied];
  return (
    [404, 410].includes(statusCode) || (ftpCodes.includes(statusCode) && /: 55[01] /.test(text))
  );
}

function errorOf({ statusCode, url, text }: Reply): TransferError {
  const remedy =
    statusCode === 401 ? 'Give a login, as in https://user:password@host/path.' : 'Check the URL.';
  const refusal = `${withoutSecrets(url)}: The server answered with status ${statusCode}. ${remedy}`;
  return new TransferError(statusCode, statusCode < 100 ? text : refusal);
}
