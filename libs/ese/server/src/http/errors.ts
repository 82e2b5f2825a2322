import { messageOf } from '@tasks/registry';
import { nearestNames, ParameterError, showValue } from '@tasks/validate';
import type { FastifyReply } from 'fastify';

export class HttpError extends Error {
  override readonly name = 'HttpError';

  constructor(
    readonly statusCode: number,
    message: string,
  ) {
    super(message);
  }
}

/** A 404 that suggests the nearest of the names that do exist. */
export function notFound(kind: string, name: string, known: readonly string[] = []): HttpError {
  const [nearest] = nearestNames(name.slice(0, 200), known);
  const suggestion = nearest === undefined ? '' : ` Did you mean ${nearest}?`;
  return new HttpError(404, `There is no ${kind} ${showValue(name)}.${suggestion}`);
}

const statusByCode = new Map<unknown, number>([
  ['bad-parameter', 400],
  ['bad-json', 400],
  ['outside-folders', 403],
  ['queue-full', 429],
  ['queue-down', 503],
]);

/** Replies in the one shape that every dialect's clients read. */
export function sendError(reply: FastifyReply, error: unknown, log: (text: string) => void): void {
  const { code, statusCode } = Object(error) as { code?: unknown; statusCode?: number };
  const status = statusByCode.get(code) ?? statusCode ?? 500;
  let message = messageOf(error);
  if (status === 500) {
    // The route's pattern, because the URL may hold a token.
    log(`${reply.request.method} ${reply.request.routeOptions.url ?? ''} failed: ${message}`);
    message = 'The server failed. Its error log says why.';
  }
  if (status === 415) message = 'Send the body as application/json, or as a URL-encoded form.';
  if (status === 429 || status === 503) reply.header('retry-after', '1');
  if (status === 401) reply.header('www-authenticate', 'Bearer');
  const details = error instanceof ParameterError ? error.faults.map((fault) => fault.message) : [];
  reply
    .code(status)
    .type('application/json')
    .send({ error: { code: status, message, details } });
}
