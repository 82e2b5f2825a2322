import type { Dispatcher } from 'undici';
import { checkAllowed } from '../allowed-hosts';
import { FailureCode, TransferError } from '../failure';
import { IDLE_TIMEOUT_MS } from '../options';
import type { Reply } from '../reply';
import type { Transfer } from '../transfer';
import { sending, type Upload } from '../upload';
import { isHttp, parseUrl } from '../url';
import { basicAuthorization, digestAuthorization } from './auth';
import { dispatcherFor } from './dispatchers';
import { flattenHeaders, type Headers } from './headers';

export interface Request {
  method: string;
  headers: Headers;
  upload?: Upload;
}

/** A reply whose content has yet to be read. */
export interface Response {
  statusCode: number;
  headers: Reply['headers'];
  body: Dispatcher.ResponseData['body'];
}

const REDIRECTS = [301, 302, 303, 307, 308];
/** Headers that may prove who the caller is, or that name the first host. */
const FOR_ONE_ORIGIN = /^(host|cookie)$|auth|token|key|secret/;

/** Sends a request, and follows redirects and challenges to the last response. */
export async function exchange(transfer: Transfer, first: Request): Promise<Response> {
  const { maxRedirects = 20 } = transfer.options;
  const dispatcher = await dispatcherFor(transfer.options);
  const { origin } = transfer.url;
  let request = first;
  // Once another origin has chosen the path, even the first one gets no login.
  let isTrusted = true;
  for (let redirects = 0; ; redirects++) {
    const response = await (isTrusted ? sendWithLogin : send)(transfer, dispatcher, request);
    const { statusCode, headers } = response;
    if (!REDIRECTS.includes(statusCode) || !headers.location || maxRedirects === 0) return response;
    await response.body.dump();
    if (redirects >= maxRedirects) {
      throw new TransferError(FailureCode.tooManyRedirects, `More than ${maxRedirects} redirects.`);
    }
    transfer.url = parseUrl(headers.location, transfer.url).url;
    if (!isHttp(transfer.url)) {
      throw new TransferError(FailureCode.unsupportedProtocol, 'A redirect led away from HTTP.');
    }
    isTrusted &&= transfer.url.origin === origin;
    if (!isTrusted) request = { ...request, headers: without(request.headers, FOR_ONE_ORIGIN) };
    if (statusCode === 303 || (statusCode < 303 && request.method === 'POST')) {
      request = { method: 'GET', headers: without(request.headers, /^content-/) };
    }
  }
}

async function sendWithLogin(
  transfer: Transfer,
  dispatcher: Dispatcher,
  request: Request,
): Promise<Response> {
  const { login, url, options } = transfer;
  if (!login || 'authorization' in request.headers) return send(transfer, dispatcher, request);
  const sendAs = (authorization?: string): Promise<Response> => {
    const headers = authorization ? { ...request.headers, authorization } : request.headers;
    return send(transfer, dispatcher, { ...request, headers });
  };
  let response = await sendAs(
    options.auth?.scheme === 'digest' ? undefined : basicAuthorization(login),
  );
  // A second challenge is answered only if it says that the first had expired.
  for (const expected of [/digest/i, /stale="?true/i]) {
    const challenge = response.headers['www-authenticate'] ?? '';
    if (response.statusCode !== 401 || !expected.test(challenge)) break;
    const target = { method: request.method, uri: url.pathname + url.search };
    const answer = digestAuthorization(challenge, login, target);
    if (!answer) break;
    await response.body.dump();
    response = await sendAs(answer);
  }
  return response;
}

async function send(
  transfer: Transfer,
  dispatcher: Dispatcher,
  request: Request,
): Promise<Response> {
  const { url, signal, options } = transfer;
  const { method, upload } = request;
  checkAllowed(url);
  transfer.report({
    status: `${method} ${url.host}`,
    uploadTotal: upload?.length ?? 0,
    uploaded: 0,
  });
  const idle = options.idleTimeoutMs ?? IDLE_TIMEOUT_MS;
  const sent = dispatcher.request({
    origin: url.origin,
    path: url.pathname + url.search,
    method,
    headers: { ...request.headers },
    // undici takes any async iterable, though its types do not say so.
    body: upload && (sending(upload, transfer) as Dispatcher.RequestOptions['body']),
    signal,
    headersTimeout: idle,
    bodyTimeout: idle,
  });
  const { statusCode, headers, body } = await transfer
    .unlessStopped(sent)
    .catch((error: unknown) => {
      if ((error as NodeJS.ErrnoException).code !== 'UND_ERR_SOCKET') throw error;
      throw new TransferError(
        FailureCode.emptyReply,
        'The server closed the connection with no reply.',
      );
    });
  // Whoever reads the body gets its error; a body that is dropped must not end the process.
  body.on('error', () => undefined);
  return { statusCode, headers: flattenHeaders(headers), body };
}

function without(headers: Headers, names: RegExp): Headers {
  return Object.fromEntries(Object.entries(headers).filter(([name]) => !names.test(name)));
}
