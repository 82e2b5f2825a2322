import { hasEnded, JobFolder, type Job } from '@ese/jobs';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { createReadStream } from 'node:fs';
import { appendFile, mkdir, rename, rm, stat, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { draftName } from '../files/drafts';
import { areaPath, pathIn } from '../files/locations';
import { HttpError, notFound } from '../http/errors';
import {
  findJob,
  flagIn,
  leaveBodiesUnread,
  oneOf,
  pathParameter,
  queryOf,
  segmentsOf,
} from '../http/requests';
import type { Site } from '../site';

const config = { access: 'node' } as const;

/** Files to and from the nodes that do not share the work folder. */
export function addClusterRoutes(app: FastifyInstance, site: Site): Promise<void> {
  const { settings } = site.launch;
  leaveBodiesUnread(app);

  app.get('/check', { config }, () => ({}));
  app.get('/documentRoot/ese/:area/*', { config }, (request, reply) => {
    const areas = ['data', 'data_upload', 'examples', 'jobs'];
    const area = oneOf('The folder', pathParameter(request, 'area'), areas);
    return sendFile(reply, pathIn(site, area, segmentsOf(request)));
  });
  for (const root of ['tasksRoot', 'codeRoot'] as const) {
    app.get(`/${root}/*`, { config }, (request, reply) => {
      const segments = segmentsOf(request);
      // Links here are the administrator's own, and are followed as a worker would.
      if (segments.some((name) => /^\.\.$|[\\\0]/.test(name))) throw notFound('file', '..');
      return sendFile(reply, join(settings[root], ...segments));
    });
  }
  app.put('/jobs/:id/files/ese/:area/*', { config }, async (request) => {
    await receiveFile(site, request, runningJob(site, request));
    return {};
  });
  app.post('/jobs/:id/log', { config }, async (request) => {
    const { logPath } = new JobFolder(settings.documentRoot, runningJob(site, request).id);
    for await (const chunk of request.raw) await appendFile(logPath, chunk as Buffer);
    return {};
  });
  return Promise.resolve();
}

function runningJob(site: Site, request: FastifyRequest): Job {
  const job = findJob(site, pathParameter(request, 'id'));
  if (job.state !== 'queued' && !hasEnded(job)) return job;
  throw new HttpError(409, `Job ${job.id} is not running.`);
}

async function sendFile(reply: FastifyReply, path: string): Promise<FastifyReply> {
  const found = await stat(path).catch(() => undefined);
  if (!found?.isFile()) throw notFound('file', segmentsOf(reply.request).join('/'));
  return reply
    .headers({ 'content-type': 'application/octet-stream', 'content-length': found.size })
    .send(createReadStream(path, { highWaterMark: 2 ** 20 }));
}

async function receiveFile(site: Site, request: FastifyRequest, job: Job): Promise<void> {
  const area = oneOf('The folder', pathParameter(request, 'area'), ['data', 'data_upload', 'jobs']);
  const segments = segmentsOf(request);
  const name = [area, ...segments].join('/');
  const path = pathIn(site, area, segments);
  if (area !== 'jobs' || segments[0] !== String(job.id)) {
    // A task that appends to a file which it never fetched would otherwise wipe it.
    const found = await stat(path).catch(() => undefined);
    const isOthers = area === 'jobs' || (found !== undefined && found.ctimeMs < job.submittedAt);
    if (isOthers && !flagIn(queryOf(request), 'replace')) {
      throw new HttpError(409, `${name} is not this job's to write.`);
    }
  }
  // On the disk that it is meant for, where the purge finds it if the server is killed.
  const draft = join(areaPath(site, area === 'jobs' ? `jobs/${job.id}` : area), draftName());
  try {
    await writeFile(draft, request.raw);
    await mkdir(dirname(path), { recursive: true });
    await rename(draft, path);
  } finally {
    await rm(draft, { force: true });
  }
}
