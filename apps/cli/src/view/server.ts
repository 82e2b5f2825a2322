import { GprError } from '@gpr/core';
import { once } from 'node:events';
import { createServer, type Server, type ServerResponse } from 'node:http';
import type { Catalog, Listed } from './catalog';
import { notFound, Refusal, sendJson } from './http';
import { requireOwnPage } from './same-site';
import { sendSession, storeSession } from './sessions';
import { sendAsset, sendPage } from './site';
import { sendSpans } from './spans';

export const LOOPBACK = '127.0.0.1';

const safeHeaders = {
  'cache-control': 'no-store',
  'cross-origin-resource-policy': 'same-origin',
  'x-content-type-options': 'nosniff',
  'x-frame-options': 'DENY',
};

type Route = [request: RegExp, answer: (...parts: string[]) => Promise<void> | void];

/** Serves the viewer and the catalog's files to this machine alone. Port 0 picks a free one. */
export async function startServer(catalog: Catalog, port: number): Promise<Server> {
  const server = createServer((_, response) => {
    answer(response, catalog).catch((error: unknown) => refuse(response, error));
  });
  try {
    await once(server.listen(port, LOOPBACK), 'listening');
    return server;
  } catch (error) {
    const taken = (error as NodeJS.ErrnoException).code === 'EADDRINUSE';
    const message = `Port ${port} is ${taken ? 'in use' : 'not allowed'}. Give another --port, or none.`;
    throw new GprError('cannot-write', message, { cause: error });
  }
}

async function answer(response: ServerResponse, catalog: Catalog): Promise<void> {
  for (const [name, value] of Object.entries(safeHeaders)) response.setHeader(name, value);
  requireOwnPage(response.req);
  const { method, url = '' } = response.req;
  const request = `${method === 'HEAD' ? 'GET' : String(method)} ${url.replace(/\?.*/, '')}`;
  for (const [pattern, respond] of routes(response, catalog)) {
    const match = pattern.exec(request);
    if (match) return respond(...match.slice(1).map(decodeURIComponent));
  }
  throw notFound();
}

function routes(response: ServerResponse, catalog: Catalog): Route[] {
  const profile = (key: string): Listed => found(catalog.find(key));
  return [
    [
      /^GET \/files\/(\w+)\/([^/]+)\/((?:\d{1,15}_\d{1,9},)*\d{1,15}_\d{1,9})$/,
      async (key, name, list) => sendSpans(response, found(await catalog.pathOf(key, name)), list),
    ],
    [/^GET \/files\/(\w+)$/, async (key) => sendJson(response, await catalog.sizesOf(key))],
    [/^GET \/api\/sessions\/(\w+)$/, (key) => sendSession(response, profile(key))],
    [/^PUT \/api\/sessions\/(\w+)$/, (key) => storeSession(response, profile(key))],
    [/^POST \/api\/apply$/, async () => (await import('./apply')).applyToAll(response, catalog)],
    [/^GET \/(?:index\.html)?$/, () => sendPage(response, catalog.describe())],
    [/^GET \/([^/]+)$/, (name) => sendAsset(response, name)],
  ];
}

function found<Value>(value: Value | undefined): Value {
  if (value === undefined) throw notFound();
  return value;
}

function refuse(response: ServerResponse, error: unknown): void {
  if (response.headersSent) {
    response.destroy();
    return;
  }
  const { message, code } = error as NodeJS.ErrnoException;
  const wrong = error instanceof URIError || code === 'bad-parameter';
  const status = error instanceof Refusal ? error.status : wrong ? 400 : 500;
  response.writeHead(status, { 'content-type': 'text/plain; charset=utf-8' }).end(message);
}
