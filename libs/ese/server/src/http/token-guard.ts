import { isRecord } from '@tasks/validate';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import { createHash, timingSafeEqual } from 'node:crypto';
import { HttpError } from './errors';
import { queryOf } from './requests';

declare module 'fastify' {
  interface FastifyContextConfig {
    /** Who may use the route. By default, whoever has the server's token, if it has one. */
    access?: 'open' | 'admin' | 'node';
  }
}

export interface Tokens {
  user?: string;
  admin: string;
  /** For the nodes of a cluster, which get it through Redis. */
  node: string;
}

/** A stranger's body is read, in search of a token, only up to this size. */
const largestUnvouchedBody = 2 ** 20;

/** Checks each route's token. The admin token opens every route. */
export function guardWithTokens(app: FastifyInstance, { user, admin, node }: Tokens): void {
  const adminDigest = digest(admin);
  const nodeDigest = digest(node);
  const userDigest = user === undefined ? undefined : digest(user);
  const admits = (request: FastifyRequest): boolean => {
    const { access } = request.routeOptions.config;
    if (access === 'open') return true;
    const needed = access ? { admin: adminDigest, node: nodeDigest }[access] : userDigest;
    if (!needed) return true;
    return tokensOf(request)
      .map(digest)
      .some((given) => timingSafeEqual(given, needed) || timingSafeEqual(given, adminDigest));
  };

  app.addHook('onRequest', (request, _reply, done) => {
    done(admits(request) || mayHaveTokenInBody(request) ? undefined : refusal(request));
  });
  app.addHook('preValidation', (request, _reply, done) => {
    done(admits(request) ? undefined : refusal(request));
  });
}

function refusal(request: FastifyRequest): HttpError {
  return new HttpError(
    401,
    request.routeOptions.config.access === 'admin'
      ? "This needs the admin token, which is in the file admin.token beside the server's server.cfg."
      : 'This server needs its token, as "Authorization: Bearer TOKEN" or a token parameter.',
  );
}

function mayHaveTokenInBody({ method, headers }: FastifyRequest): boolean {
  return method === 'POST' && Number(headers['content-length']) <= largestUnvouchedBody;
}

function tokensOf(request: FastifyRequest): string[] {
  const { body, headers } = request;
  const query = queryOf(request);
  // The GSF 3 client moves its headers into the query when it opens the event stream.
  const bearers = [headers.authorization, query.get('Authorization'), query.get('authorization')];
  return [
    ...bearers.map((value) => /^Bearer +(.+)$/i.exec(value ?? '')?.[1]),
    query.get('token'),
    body instanceof URLSearchParams ? body.get('token') : isRecord(body) && body.token,
  ].filter((token) => typeof token === 'string');
}

/** Equal lengths, for a comparison whose time tells nothing. */
function digest(token: string): Buffer {
  return createHash('sha256').update(token).digest();
}
