import { JobFolder, jobSorts, jobStates, readLogTail, type Usage } from '@ese/jobs';
import type { FastifyInstance } from 'fastify';
import { HttpError, notFound } from '../http/errors';
import { findJob, flagIn, integerIn, oneOf, pathParameter, queryOf } from '../http/requests';
import type { Site } from '../site';
import type { AdminJobPage, AdminNode } from './shapes';

const dayMs = 86_400_000;
const largestPage = 1000;

/** What the server is doing and has done. Logs come as `{ text }`, and are their last 256 kB. */
export function addMonitorRoutes(app: FastifyInstance, site: Site): void {
  const { store, queue } = site.jobs;

  app.get('/jobs', (request) => {
    const query = queryOf(request);
    const ids = query.get('ids');
    return ids === null ? jobPage(site, query) : jobsById(site, ids.split(','));
  });
  app.get('/jobs/averages', () => ({ tasks: store.statistics.byTask() }));
  app.get('/jobs/:id/log', async (request) => {
    const { id } = findJob(site, pathParameter(request, 'id'));
    return {
      text: await readLogTail(new JobFolder(site.launch.settings.documentRoot, id).logPath),
    };
  });
  app.get('/nodes', async () => ({ nodes: await describeNodes(site), outage: queue.outage }));
  app.get('/nodes/:node/workers/:worker/:kind', async (request) => {
    const node = pathParameter(request, 'node');
    const worker = pathParameter(request, 'worker');
    const kind = oneOf('The log', pathParameter(request, 'kind'), ['output', 'error']);
    const text = await queue.workerLog({ node, worker: Number(worker) }, kind);
    if (text === undefined) throw notFound('worker', `${node}/${worker}`);
    return { text };
  });
  app.get('/log', async () => ({ text: await site.errorLog.read() }));
  app.get('/usage', (request) => usage(site, queryOf(request)));
}

function jobPage({ jobs: { store } }: Site, query: URLSearchParams): AdminJobPage {
  const states = query.get('state');
  const filter = {
    states: states ? states.split(',').map((state) => oneOf('state', state, jobStates)) : undefined,
    task: query.get('task') ?? undefined,
  };
  const jobs = store.list({
    ...filter,
    sort: oneOf('sort', query.get('sort') ?? 'id', jobSorts),
    reverse: flagIn(query, 'reverse'),
    offset: integerIn(query, 'offset', { fallback: 0 }),
    limit: integerIn(query, 'limit', { fallback: 100, max: largestPage }),
  });
  return { total: store.count(filter), jobs };
}

function jobsById(site: Site, ids: readonly string[]): AdminJobPage {
  if (ids.length > largestPage) {
    throw new HttpError(400, `ids may list at most ${largestPage} jobs, not ${ids.length}.`);
  }
  const jobs = ids.map((id) => {
    const { request, resultsJson, ...summary } = findJob(site, id);
    return summary;
  });
  return { total: jobs.length, jobs };
}

async function describeNodes({ jobs: { store, queue } }: Site): Promise<AdminNode[]> {
  const nodes = await queue.nodes();
  const completed = store.statistics.byNode();
  return nodes.map((node) => ({
    ...node,
    runningJobs: node.workers.filter(({ jobId }) => jobId !== null).length,
    completedJobs: completed.get(node.name) ?? 0,
  }));
}

function usage({ jobs: { store } }: Site, query: URLSearchParams): Usage {
  const from = integerIn(query, 'from', { fallback: Date.now() - dayMs });
  const to = integerIn(query, 'to', { fallback: Math.max(from, Date.now()) + 1, min: from + 1 });
  const steps = integerIn(query, 'steps', { fallback: 48, min: 1, max: 1000 });
  return store.statistics.usage(from, to, steps);
}
