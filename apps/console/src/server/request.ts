import { parseJson, stringifyJson } from '@tasks/validate';
import { urlOf } from './addresses';
import { token as heldToken } from './token';

export interface RequestOptions {
  method?: 'GET' | 'POST' | 'PATCH' | 'DELETE';
  /** A plain object is sent as JSON. */
  body?: Blob | FormData | Record<string, unknown>;
  /** In place of the one that is held. */
  token?: string;
  /** Hears how much of the body has gone, from 0 to 1. */
  onSent?: (share: number) => void;
}

/** A request that failed. Its status is 0 if there was no reply. */
export class RequestError extends Error {
  override readonly name = 'RequestError';

  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

export function failedWith(status: number, error: unknown): boolean {
  return error instanceof RequestError && error.status === status;
}

/** A JSON reply, whose 64-bit integers keep every digit. */
export async function requestJson<Reply>(path: string, options?: RequestOptions): Promise<Reply> {
  const text = (await send(path, 'text', options)) as string;
  return parseJson(text, "The server's reply") as Reply;
}

export async function requestFile(path: string): Promise<Blob> {
  return (await send(path, 'blob')) as Blob;
}

/** Not `fetch`, which tells nothing of an upload's progress. */
async function send(
  path: string,
  responseType: 'text' | 'blob',
  { method = 'GET', body, token = heldToken.peek(), onSent }: RequestOptions = {},
): Promise<unknown> {
  const request = new XMLHttpRequest();
  request.open(method, urlOf(path));
  request.responseType = responseType;
  if (token !== undefined) request.setRequestHeader('authorization', `Bearer ${token}`);
  if (onSent) request.upload.onprogress = ({ loaded, total }) => onSent(loaded / total);
  const isJson = body !== undefined && !(body instanceof Blob || body instanceof FormData);
  if (isJson) request.setRequestHeader('content-type', 'application/json');
  await new Promise((resolve) => {
    request.onloadend = resolve;
    request.send(isJson ? stringifyJson(body) : body);
  });
  const { status } = request;
  if (status === 0) throw new RequestError(0, 'The server does not answer.');
  if (status < 400) return request.response;
  throw new RequestError(status, await reasonOf(request));
}

async function reasonOf({ status, response }: XMLHttpRequest): Promise<string> {
  try {
    const reply = new Response(response as Blob | string);
    return ((await reply.json()) as { error: { message: string } }).error.message;
  } catch {
    // A proxy's own page.
    return `The server answered with status ${status}.`;
  }
}
