import type { EseJob } from '@ese/types';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import {
  nameOf,
  type ExecutionType,
  type PublishedTask,
  type Service,
} from '../../catalog/entries';
import { HttpError, notFound } from '../../http/errors';
import { findJob, flagIn, pathParameter, queryOf, segmentsOf } from '../../http/requests';
import type { Site } from '../../site';
import { answerEsriJob } from '../esri/jobs';
import { sendJobList } from '../job-list';
import { warningsOf } from '../job-parts';
import { inputsOf, submitJob } from '../submission';
import { eseJob, eseTask } from './shapes';

/** A timer that is set for longer fires at once. */
const longestTimerMs = 2 ** 31 - 1;

/** The ENVI Services Engine's routes. Esri's hang below each task's. */
export function addEseRoutes(app: FastifyInstance, site: Site): void {
  for (const url of ['/ese/services', '/ese/services/*']) {
    // No HEAD: it would run the handler, and so start a job.
    app.route({
      method: ['GET', 'POST'],
      url,
      exposeHeadRoute: false,
      handler: (request) => answerCatalogPath(site, request),
    });
  }
  app.get('/ese/jobs', (_, reply) => sendJobList(site, reply, (job) => eseJob(job)));
  app.get('/ese/jobs/:id/status', async (request) => {
    const job = findJob(site, pathParameter(request, 'id'));
    return eseJob(job, await warningsOf(site, job));
  });
  app.delete('/ese/jobs/:id', async (request) => {
    const { id, endedAt } = findJob(site, pathParameter(request, 'id'));
    await site.jobs.cancel(id);
    return {
      message: endedAt === null ? `Job ${id} is cancelled.` : `Job ${id} had already ended.`,
    };
  });
}

function answerCatalogPath(site: Site, request: FastifyRequest): unknown {
  const { catalog } = site;
  const segments = segmentsOf(request);
  if (catalog.hasFolder(segments.join('/'))) {
    const { folders, services } = catalog.contentsOf(segments.join('/'));
    return {
      services: services.map(({ path, description }) => ({ name: nameOf(path), description })),
      folders: folders.map(nameOf),
    };
  }
  const { service, rest } = catalog.locate(segments);
  const [taskName, ...operation] = rest;
  if (taskName === undefined) return describeService(site, request, service);
  return answerTaskPath(site, request, catalog.task(service, taskName), operation);
}

function describeService({ catalog }: Site, request: FastifyRequest, service: Service): unknown {
  const inFull = flagIn(queryOf(request), 'taskInfo');
  return {
    name: nameOf(service.path),
    description: service.description,
    executionType: service.executionType,
    tasks: catalog.tasksOf(service).map((task) => (inFull ? eseTask(task) : task.description.name)),
  };
}

function answerTaskPath(
  site: Site,
  request: FastifyRequest,
  task: PublishedTask,
  operation: string[],
): unknown {
  const [first, ...rest] = operation;
  if (first === undefined) return eseTask(task);
  const verb = (rest.at(-1) ?? first).toLowerCase();
  if (verb === 'execute' && rest.length === 0) return execute(site, request, task);
  if (verb === 'submitjob' && rest.length <= 1) {
    const route = rest.length === 1 ? first : undefined;
    return start(site, request, task, 'asynchronous', route).then((id) =>
      eseJob(site.jobs.store.get(id)!),
    );
  }
  if (first === 'jobs' && rest.length > 0) return answerEsriJob(site, task, rest);
  throw notFound('operation', operation.join('/'), ['execute', 'submitJob']);
}

function start(
  site: Site,
  request: FastifyRequest,
  task: PublishedTask,
  wanted: ExecutionType,
  route?: string,
): Promise<number> {
  const { path, executionType } = task.service;
  if (executionType !== wanted) {
    const verb = executionType === 'synchronous' ? 'execute' : 'submitJob';
    throw new HttpError(400, `The service ${path} is ${executionType}: use ${verb}.`);
  }
  return submitJob(site, request, task, inputsOf(request, task.description.parameters), route);
}

async function execute(site: Site, request: FastifyRequest, task: PublishedTask): Promise<EseJob> {
  const id = await start(site, request, task, 'synchronous');
  const { syncWaitS } = site.config;
  let timer: NodeJS.Timeout | undefined;
  const job = await Promise.race([
    site.jobs.whenEnded(id),
    new Promise<undefined>(
      (resolve) =>
        (timer = setTimeout(() => resolve(undefined), Math.min(syncWaitS * 1000, longestTimerMs))),
    ),
  ]);
  clearTimeout(timer);
  if (job) return eseJob(job);
  const reason = `Job ${id} was cancelled: it did not end within the ${syncWaitS} s that execute waits.`;
  await site.jobs.cancel(id, reason);
  throw new HttpError(504, reason);
}
