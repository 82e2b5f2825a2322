import { FailureCode, TransferError } from './failure';
import { ftpDelete, ftpGet, ftpPut } from './ftp/operations';
import { httpRequest } from './http/request';
import type { RequestOptions } from './options';
import type { Reply } from './reply';
import { runTransfer, type Transfer } from './transfer';
import { isFtp, isHttp } from './url';

type Method = (url: string | URL, options?: RequestOptions) => Promise<Reply>;

function request(
  method: string,
  overFtp: ((transfer: Transfer) => Promise<Reply>) | undefined,
  ...[url, options = {}]: Parameters<Method>
): Promise<Reply> {
  return runTransfer(url, options, (transfer) => {
    if (isHttp(transfer.url)) return httpRequest(transfer, method);
    if (isFtp(transfer.url) && overFtp) return overFtp(transfer);
    const usable = overFtp ? 'http, https, ftp or ftps' : 'http or https';
    throw new TransferError(FailureCode.unsupportedProtocol, `${method} needs an ${usable} URL.`);
  });
}

/**
 * Fetches over HTTP or FTP. A failed transfer does not throw: see the reply's `ok` and `text`.
 *
 * @example const reply = await get('https://example.org/line1.rd3', { toFile: 'line1.rd3' });
 */
export const get: Method = (url, options) => request('GET', ftpGet, url, options);

/** Sends `params`, `data`, `json` or `multipart` over HTTP. */
export const post: Method = (url, options) => request('POST', undefined, url, options);

/** Sends a body over HTTP, or stores `data` on an FTP server. */
export const put: Method = (url, options) => request('PUT', ftpPut, url, options);

/** Sends an HTTP DELETE, or deletes a file on an FTP server. */
export const remove: Method = (url, options) => request('DELETE', ftpDelete, url, options);
