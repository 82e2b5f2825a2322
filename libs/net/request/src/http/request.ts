import { setImmediate } from 'node:timers/promises';
import { FileSink } from '../file-sink';
import { Reply } from '../reply';
import { MemorySink, type Sink } from '../sink';
import type { Transfer } from '../transfer';
import { bodyAndQuery } from './body';
import { encodingsOf, receive } from './content';
import { exchange, type Request, type Response } from './exchange';
import { contentRangeOf, mergeHeaders, revisionOf, type Headers } from './headers';

/** Makes a whole HTTP transfer. A successful reply goes to `toFile`, `sinkFor` or memory. */
export async function httpRequest(
  transfer: Transfer,
  method: string,
  sinkFor: (response: Response) => Sink = () => new MemorySink(),
): Promise<Reply> {
  const request = await prepare(transfer, method);
  return FileSink.lend(transfer.options.toFile, transfer.url, async (file) => {
    const rest = file && (await requestRest(transfer, request, file));
    const response = rest ?? (await exchange(transfer, request));
    try {
      const { statusCode, headers } = response;
      const isResumed = rest?.statusCode === 206;
      let sink: Sink = new MemorySink();
      if (statusCode < 300) {
        // An offset in decoded content means nothing to the server.
        const canResume =
          statusCode === 200 && method === 'GET' && encodingsOf(response).length === 0;
        await file?.start(
          isResumed ? file.revision : canResume ? revisionOf(headers) : undefined,
          isResumed,
        );
        sink = file ?? sinkFor(response);
      }
      const content = await receive(response, sink, transfer);
      // undici frees a connection one turn later; a request made before that opens another.
      await setImmediate();
      return new Reply(isResumed ? 200 : statusCode, transfer.url.href, content, headers);
    } finally {
      response.body.destroy();
    }
  });
}

async function prepare({ url, options }: Transfer, method: string): Promise<Request> {
  const { body, query } = await bodyAndQuery(method, options);
  if (query) url.search += (url.search ? '&' : '') + query;
  const defaults: Headers = {
    'user-agent': 'gpr-toolkit',
    accept: '*/*',
    'accept-encoding': options.toFile === undefined ? 'gzip, deflate, br' : 'identity',
  };
  if (body) defaults['content-type'] = body.type;
  if (body?.upload.length !== undefined) defaults['content-length'] = String(body.upload.length);
  return { method, headers: mergeHeaders(defaults, options.headers), upload: body?.upload };
}

/** Asks for what an earlier download lacks. Undefined if the answer would not fit onto it. */
async function requestRest(
  transfer: Transfer,
  request: Request,
  file: FileSink,
): Promise<Response | undefined> {
  const { size, revision } = file;
  if (!revision || size === 0 || request.method !== 'GET' || 'range' in request.headers)
    return undefined;
  const { url } = transfer;
  const headers = { ...request.headers, range: `bytes=${size}-`, 'if-range': revision };
  const response = await exchange(transfer, { ...request, headers });
  const fits =
    contentRangeOf(response.headers).start === size &&
    (revisionOf(response.headers) ?? revision) === revision &&
    encodingsOf(response).length === 0;
  if (response.statusCode === 206 ? fits : response.statusCode !== 416) return response;
  response.body.destroy();
  transfer.url = url;
  return undefined;
}
