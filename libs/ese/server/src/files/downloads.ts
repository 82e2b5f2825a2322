import fastifyStatic from '@fastify/static';
import type { FastifyInstance, FastifyReply } from 'fastify';
import { stat } from 'node:fs/promises';
import { basename, dirname, extname, join } from 'node:path';
import { HttpError, notFound } from '../http/errors';
import { findJob, pathParameter, rootUrlOf, segmentsOf } from '../http/requests';
import type { Site } from '../site';
import { listFolder, pathIn } from './locations';

const plainText = 'text/plain; charset=utf-8';

/** The only types that a browser is given to show. None of them can run anything. */
const inertTypes = new Map([
  ['.png', 'image/png'],
  ['.jpg', 'image/jpeg'],
  ['.jpeg', 'image/jpeg'],
  ['.json', 'application/json'],
  ...['.txt', '.log', '.hdr', '.csv', '.xyz'].map((extension) => [extension, plainText] as const),
]);

/** Serves the data and job folders, with ranges. */
export async function addDownloadRoutes(app: FastifyInstance, site: Site): Promise<void> {
  await app.register(fastifyStatic, { serve: false, root: site.launch.settings.documentRoot });
  for (const rest of ['', '/*']) {
    for (const area of ['data', 'data_upload', 'examples']) {
      app.get(`/ese/${area}${rest}`, (_, reply) => send(site, reply, area));
    }
    app.get(`/ese/jobs/:id${rest}`, (request, reply) => {
      const { id } = findJob(site, pathParameter(request, 'id'));
      return send(site, reply, `jobs/${id}`);
    });
  }
}

async function send(site: Site, reply: FastifyReply, area: string): Promise<unknown> {
  const segments = segmentsOf(reply.request);
  const path = pathIn(site, area, segments);
  const found = await stat(path).catch(() => undefined);
  if (found?.isFile()) return sendFile(reply, path);
  if (!found?.isDirectory()) throw notFound('file', [area, ...segments].join('/'));
  const index = await stat(join(path, 'index.html')).catch(() => undefined);
  if (index?.isFile()) return sendFile(reply, pathIn(site, area, [...segments, 'index.html']));
  if (!site.config.listsFolders) {
    throw new HttpError(403, 'Folders are not listed; see enable_directory_listing.');
  }
  return { files: await listFolder(site, rootUrlOf(site, reply.request), area, segments) };
}

function sendFile(reply: FastifyReply, path: string): FastifyReply {
  const type = inertTypes.get(extname(path).toLowerCase());
  reply.headers({
    'content-type': type ?? 'application/octet-stream',
    'content-disposition': type ? 'inline' : 'attachment',
    'content-security-policy': "sandbox; default-src 'none'",
    'cache-control': 'private, no-cache',
  });
  return reply.sendFile(basename(path), dirname(path), {
    contentType: false,
    cacheControl: false,
    dotfiles: 'allow',
  });
}
