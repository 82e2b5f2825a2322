import {
  ClusterQueue,
  EmbeddedQueue,
  JobFolder,
  Jobs,
  JobStore,
  type JobQueue,
  type WorkerLaunch,
} from '@ese/jobs';
import { messageOf } from '@tasks/registry';
import type { FastifyInstance } from 'fastify';
import { createHmac } from 'node:crypto';
import { isIPv6, type AddressInfo } from 'node:net';
import { join } from 'node:path';
import { Catalog } from './catalog/catalog';
import { standardServices, type Service } from './catalog/entries';
import { installTasks } from './catalog/task-sources';
import type { ServerConfig } from './config/config';
import { adminTokenPath, loadAdminToken, prepareWorkFolder } from './config/work-folder';
import { ErrorLog } from './error-log';
import { EventStream } from './http/event-stream';
import { isLoopback } from './http/site-guard';
import { startPurging } from './purge';
import type { Site } from './site';

export interface ServerOptions {
  config: ServerConfig;
  /** The script that workers run. It calls `serveTasks`, and so decides which tasks there are. */
  workerScript: string | URL;
  /** Services for that script's own tasks, beside the four standard ones. */
  services?: readonly Service[];
  /** What clients must present. Without it, the server listens only on loopback. */
  token?: string;
  /** A Redis URL makes the server the master of a cluster. Default: jobs run only here. */
  queue?: string;
  /** Hears each line of the error log. */
  onWarning?: (message: string) => void;
}

export interface RunningServer {
  /** `http://HOST:PORT` */
  url: string;
  adminTokenPath: string;
  /** Stops listening and kills the workers. Unfinished jobs are taken up at the next start. */
  close: () => Promise<void>;
}

/** Starts a job server, and resolves once it listens. */
export async function startServer(options: ServerOptions): Promise<RunningServer> {
  const { config, token } = options;
  refuseUnguardedAddress(options);
  const closers: (() => unknown)[] = [];
  const close = async (): Promise<void> => {
    while (closers.length > 0) await closers.pop()!();
  };
  try {
    const [site, { createApp }] = await Promise.all([openSite(options, closers), import('./app')]);
    const admin = await loadAdminToken(config);
    const app = await createApp(site, { user: token, admin, node: nodeTokenOf(admin) });
    closers.push(
      startPurging(site),
      () => app.close(),
      () => site.events.close(),
    );
    const url = await listen(app, config);
    const { queue } = site.jobs;
    if (queue instanceof ClusterQueue) queue.url = urlForNodes(url, config);
    // Last, so that a server that cannot listen has interrupted no job.
    await site.jobs.start();
    return { url, adminTokenPath: adminTokenPath(config), close };
  } catch (error) {
    await close();
    throw error;
  }
}

function refuseUnguardedAddress({ config: { host, behindProxy }, token }: ServerOptions): void {
  if (isLoopback(host) || behindProxy || token) return;
  const message =
    `Listening on ${host} would let anyone who can reach it run tasks. ` +
    'Give a token (--token or GPR_TOKEN), or --behind-proxy if a proxy guards the server.';
  throw Object.assign(new Error(message), { code: 'bad-parameter' });
}

async function openSite(options: ServerOptions, closers: (() => unknown)[]): Promise<Site> {
  const { config, services = [] } = options;
  const launch = await prepareWorkFolder(config, options.workerScript);
  // First, since it is also the lock that keeps a second server out of the folder.
  const store = await JobStore.open(config.jobDatabase);
  closers.push(() => store.close());
  const errorLog = new ErrorLog(config.logsRoot, options.onWarning);
  config.warnings.forEach(errorLog.write);
  const catalog = new Catalog(join(config.configRoot, 'catalog.cfg'), [
    ...standardServices,
    ...services,
  ]);
  await installTasks({ catalog, launch, errorLog });

  const queue = await createQueue(options, launch, errorLog);
  const jobs = new Jobs({
    store,
    queue,
    maxUnfinished: config.maxQueuedJobs,
    warn: errorLog.write,
  });
  const events = new EventStream();
  events.follow(jobs);
  const record = (id: number, write: (folder: JobFolder) => void): void => {
    try {
      write(new JobFolder(launch.settings.documentRoot, id));
    } catch (error) {
      errorLog.write(`Job ${id}'s folder could not be written: ${messageOf(error)}`);
    }
  };
  jobs.on('requeued', (id) => record(id, (folder) => folder.recordRerun()));
  jobs.on('ended', (job) => {
    // A worker that was killed could not write this itself.
    if (job.state !== 'finished') record(job.id, (folder) => folder.recordFailure(job));
  });
  closers.push(() => queue.close());
  return { config, launch, catalog, jobs, events, errorLog };
}

async function createQueue(
  { config, queue: redisUrl }: ServerOptions,
  launch: WorkerLaunch,
  errorLog: ErrorLog,
): Promise<JobQueue> {
  const pool = { ...launch, size: config.workersOnMaster };
  if (redisUrl === undefined) return new EmbeddedQueue(pool);
  const { version, nodeRoutes: routes } = config;
  const token = nodeTokenOf(await loadAdminToken(config));
  return ClusterQueue.connect({ redisUrl, version, routes, token, pool, warn: errorLog.write });
}

/** It is the same at every start, and gives nothing of the admin token away. */
function nodeTokenOf(adminToken: string): string {
  return createHmac('sha256', adminToken).update('node').digest('base64url');
}

function urlForNodes(url: string, { publicUrl, master }: ServerConfig): string {
  return publicUrl ?? url.replace(/(?<=\/\/)(0\.0\.0\.0|\[::\])(?=:)/, master);
}

async function listen(app: FastifyInstance, { host, port }: ServerConfig): Promise<string> {
  try {
    await app.listen({ host, port });
  } catch (error) {
    const inUse = (error as NodeJS.ErrnoException).code === 'EADDRINUSE';
    const cause = inUse ? 'the port is in use. Choose another with --port.' : messageOf(error);
    throw new Error(`Cannot listen on ${host}:${port}: ${cause}`, { cause: error });
  }
  const address = app.server.address() as AddressInfo;
  return `http://${isIPv6(host) ? `[${host}]` : host}:${address.port}`;
}
