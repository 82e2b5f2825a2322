import type { FileEntry } from '@ese/types';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import { randomUUID } from 'node:crypto';
import { existsSync } from 'node:fs';
import { mkdir, rename, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { HttpError, notFound } from '../http/errors';
import { acceptFiles, filesOf } from '../http/incoming-files';
import { flagIn, queryOf, rootUrlOf, segmentsOf } from '../http/requests';
import type { Site } from '../site';
import { draftName } from './drafts';
import { areaPath, describeFile, pathIn } from './locations';

/** Any client may write to `data_upload`; `data` is the administrator's. */
export async function addUploadRoutes(app: FastifyInstance, site: Site): Promise<void> {
  await acceptFiles(app);
  for (const area of ['data_upload', 'data']) {
    const config = { access: area === 'data' ? ('admin' as const) : undefined };
    for (const url of [`/ese/${area}`, `/ese/${area}/*`]) {
      app.route({
        method: ['PUT', 'POST'],
        url,
        config,
        handler: async (request, reply) => {
          const files = await receive(site, request, area);
          return reply.code(201).send({ files });
        },
      });
    }
    app.delete(`/ese/${area}/*`, { config }, async (request) => {
      const segments = segmentsOf(request);
      const path = pathIn(site, area, segments);
      if (segments.length === 0 || !existsSync(path)) throw notFound('file', segments.join('/'));
      await rm(path, { recursive: true });
      return { message: `${segments.join('/')} is deleted.` };
    });
  }
}

/** Stores a request's files. None appears until all have arrived. */
async function receive(site: Site, request: FastifyRequest, area: string): Promise<FileEntry[]> {
  const named = segmentsOf(request);
  // A folder for each form keeps a file with its header, and apart from other people's.
  const isAnonymous = named.length === 0 && area === 'data_upload' && request.isMultipart();
  const base = isAnonymous ? [randomUUID()] : named;
  const overwrite = flagIn(queryOf(request), 'overwrite');
  const partials = new Map<string, string>();
  try {
    for await (const { name, bytes } of filesOf(request, site.config.maxUploadMb * 2 ** 20)) {
      const segments = name === undefined ? base : [...base, name];
      if (!segments.at(-1))
        throw new HttpError(400, 'The file needs a name, in the URL or the form.');
      const path = pathIn(site, area, segments);
      if (partials.has(path) || (!overwrite && existsSync(path))) {
        throw new HttpError(409, `${segments.join('/')} exists. Add overwrite=true to replace it.`);
      }
      const partial = join(areaPath(site, area), draftName());
      partials.set(path, partial);
      await writeFile(partial, bytes, { flush: true });
    }
    if (partials.size === 0) throw new HttpError(400, 'The form has no file in it.');
    for (const [path, partial] of partials) await moveIntoPlace(partial, path);
  } finally {
    for (const partial of partials.values()) await rm(partial, { force: true });
  }
  const rootUrl = rootUrlOf(site, request);
  return Promise.all([...partials.keys()].map((path) => describeFile(site, rootUrl, path)));
}

async function moveIntoPlace(partial: string, path: string): Promise<void> {
  try {
    await mkdir(dirname(path), { recursive: true });
    await rename(partial, path);
  } catch (error) {
    const { code = '' } = error as NodeJS.ErrnoException;
    if (!['EEXIST', 'ENOTDIR', 'EISDIR'].includes(code)) throw error;
    throw new HttpError(409, 'A file and a folder cannot have the same name.');
  }
}
