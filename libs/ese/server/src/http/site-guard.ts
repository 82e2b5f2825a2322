import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { isIPv4 } from 'node:net';
import type { ServerConfig } from '../config/config';
import { HttpError } from './errors';

export function isLoopback(host: string): boolean {
  const name = host.toLowerCase();
  return ['localhost', '::1', '[::1]'].includes(name) || (isIPv4(name) && name.startsWith('127.'));
}

/**
 * Keeps other web sites out. A page in the user's browser can reach a server on loopback, either
 * outright or by pointing a name of its own at 127.0.0.1, which then shows in the `Host` header.
 */
export function guardAgainstOtherSites(app: FastifyInstance, config: ServerConfig): void {
  const publicUrl = config.publicUrl === undefined ? undefined : new URL(config.publicUrl);
  const hosts = new Set(config.allowedHosts);
  if (!isLoopback(config.host))
    hosts.add(config.master.toLowerCase()).add(config.host.toLowerCase());
  if (publicUrl) hosts.add(publicUrl.hostname);
  const origins = new Set(config.allowedOrigins);
  if (publicUrl) origins.add(publicUrl.origin);

  app.addHook('onRequest', (request, reply, done) => {
    reply.header('x-content-type-options', 'nosniff');
    checkHost(request, hosts);
    const { origin } = request.headers;
    if (origin !== undefined && origins.has(origin.toLowerCase())) {
      allowOrigin(request, reply, origin);
      if (request.method === 'OPTIONS') return void reply.code(204).send();
    } else if (comesFromAnotherSite(request, origins)) {
      throw new HttpError(403, 'Requests from other web sites are refused; see allowed_origins.');
    }
    done();
  });
}

function checkHost(request: FastifyRequest, allowed: ReadonlySet<string>): void {
  const host = request.host.toLowerCase();
  const [, name = ''] = /^([\w.-]+|\[[\da-f:.]+\])(:\d{1,5})?$/.exec(host) ?? [];
  const reachedAddress = request.socket.localAddress?.replace(/^::ffff:/, '');
  if (isLoopback(name) || name.replace(/[[\]]/g, '') === reachedAddress) return;
  if (name !== '' && (allowed.has(name) || allowed.has(host))) return;
  throw new HttpError(403, 'The server does not answer to this host name; see allowed_hosts.');
}

function comesFromAnotherSite(request: FastifyRequest, allowed: ReadonlySet<string>): boolean {
  const {
    origin,
    referer = '',
    'sec-fetch-site': site,
    'sec-fetch-dest': target,
  } = request.headers;
  const isOwn = (text: string): boolean => {
    const url = URL.parse(text);
    return url !== null && url.host === URL.parse(`${url.protocol}//${request.host}`)?.host;
  };
  if (origin !== undefined) return !isOwn(origin);
  // A link may lead to a page that neither does nor tells anything.
  if (request.routeOptions.config.access === 'open' && target === 'document') return false;
  if (allowed.has(URL.parse(referer)?.origin ?? '')) return false;
  // An image or a link sends no origin, and a GET is enough to start a job.
  if (site !== undefined) return site !== 'same-origin' && site !== 'none';
  return /^https?:/i.test(referer) && !isOwn(referer);
}

function allowOrigin(request: FastifyRequest, reply: FastifyReply, origin: string): void {
  reply.headers({
    'access-control-allow-origin': origin,
    'access-control-allow-methods': 'GET, HEAD, POST, PUT, PATCH, DELETE',
    'access-control-allow-headers': request.headers['access-control-request-headers'] ?? '',
    'access-control-expose-headers': 'content-range, accept-ranges',
    vary: 'origin',
  });
}
