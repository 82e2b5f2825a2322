import { isRecord } from '@tasks/validate';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import { HttpError, notFound } from '../../http/errors';
import {
  findJob,
  jsonBodyOf,
  oneOf,
  pathParameter,
  segmentsOf,
  textMember,
} from '../../http/requests';
import type { Site } from '../../site';
import { sendJobList } from '../job-list';
import { submitJob } from '../submission';
import { LateWaiters } from './late-waiters';
import { gsfJob, gsfService, gsfTask } from './shapes';

/** The routes of the Geospatial Services Framework, version 3. */
export function addGsfRoutes(app: FastifyInstance, site: Site): void {
  const lateWaiters = new LateWaiters();

  app.get('/services', () => ({ services: site.catalog.services.map(gsfService) }));
  app.get('/services/*', (request) => answerCatalogPath(site, segmentsOf(request)));
  app.get('/events', { exposeHeadRoute: false }, (_, reply) => site.events.open(reply));

  app.post('/jobs', async (request, reply) => {
    const id = await submit(site, request);
    // The client reads the first spelling here, and the second everywhere else.
    return reply.code(201).send({ jobID: id, jobId: id });
  });
  app.get('/jobs', ({ socket: { localPort } }, reply) =>
    sendJobList(site, reply, (job) => gsfJob(job, localPort), ['{"jobs":', '}']),
  );
  app.get('/jobs/:id', (request) => {
    const job = findJob(site, pathParameter(request, 'id'));
    // The published client marks its requests with this header, against caching.
    const fromGsfClient = request.headers.expires === '-1';
    if (lateWaiters.shouldRepeat(job, fromGsfClient)) site.events.announceEnd(job);
    return gsfJob(job, request.socket.localPort);
  });
  app.put('/jobs/:id', async (request) => {
    const { id } = findJob(site, pathParameter(request, 'id'));
    const status = textMember(jsonBodyOf(request), 'jobStatus');
    oneOf('jobStatus', status, ['CancelRequested', 'KillRequested']);
    await site.jobs.cancel(id);
    return gsfJob(site.jobs.store.get(id)!, request.socket.localPort);
  });
}

function answerCatalogPath({ catalog }: Site, segments: string[]): unknown {
  if (segments.length === 0) return { services: catalog.services.map(gsfService) };
  const { service, rest } = catalog.locate(segments);
  const [part, taskName] = rest;
  if (part === undefined) return gsfService(service);
  if (part !== 'tasks' || rest.length > 2) throw notFound('operation', rest.join('/'));
  if (taskName === undefined) return { tasks: catalog.tasksOf(service).map(gsfTask) };
  return gsfTask(catalog.task(service, taskName));
}

function submit(site: Site, request: FastifyRequest): Promise<number> {
  const body = jsonBodyOf(request);
  const service = site.catalog.service(textMember(body, 'serviceName'));
  const task = site.catalog.task(service, textMember(body, 'taskName'));
  const route = textMember(objectMember(body, 'jobOptions'), 'route', 'default');
  return submitJob(site, request, task, objectMember(body, 'inputParameters'), route);
}

function objectMember(body: Record<string, unknown>, key: string): Record<string, unknown> {
  const value = body[key] ?? {};
  if (isRecord(value)) return value;
  throw new HttpError(400, `${key} must be an object.`);
}
