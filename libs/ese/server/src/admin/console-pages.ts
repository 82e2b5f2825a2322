import type { FastifyInstance, FastifyReply } from 'fastify';
import { readdir, readFile } from 'node:fs/promises';
import { extname } from 'node:path';
import { HttpError, notFound } from '../http/errors';
import { pathParameter } from '../http/requests';

/** The page holds no secret, and must load in order to ask for a token. */
const open = { config: { access: 'open' } } as const;

const contentSecurityPolicy = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "connect-src 'self'",
  // A figure is fetched with the token and shown from memory. The style sheet holds the logo.
  "img-src 'self' blob: data:",
  "font-src 'self' data:",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
  "require-trusted-types-for 'script'",
].join('; ');

const mediaTypes: Partial<Record<string, string>> = {
  '.css': 'text/css; charset=utf-8',
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.txt': 'text/plain; charset=utf-8',
  '.woff2': 'font/woff2',
};

/** The admin console. All its links are relative, so that a proxy may serve it under any path. */
export function addConsolePages(app: FastifyInstance): void {
  app.get('/', open, (_, reply) => reply.redirect('ese/admin'));
  app.get('/ese/admin', open, async (_, reply) => {
    const page = await readBuilt('index.html');
    return send(reply, 'index.html', page.toString().replaceAll('="./', '="./admin/'));
  });
  app.get('/ese/admin/:file', open, async (request, reply) => {
    const name = pathParameter(request, 'file') || 'index.html';
    return send(reply, name, await readBuilt(name));
  });
}

/** The build puts the console in a folder beside the one that holds the server's code. */
async function readBuilt(name: string): Promise<Buffer> {
  const folder = new URL('../console/', import.meta.url);
  const names = await readdir(folder).catch(() => {
    throw new HttpError(404, 'This package has no console. It comes with gpr-toolkit.');
  });
  if (!names.includes(name)) throw notFound('file', name);
  return readFile(new URL(name, folder));
}

function send(reply: FastifyReply, name: string, content: Buffer | string): FastifyReply {
  return reply
    .headers({
      'content-type': mediaTypes[extname(name)],
      'content-security-policy': contentSecurityPolicy,
      'cache-control': 'no-cache',
      'referrer-policy': 'same-origin',
    })
    .send(content);
}
