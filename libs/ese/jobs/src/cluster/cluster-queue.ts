import { hostname } from 'node:os';
import { JobError } from '../errors';
import type { Place } from '../job';
import type { PoolOptions } from '../pool/worker-pool';
import {
  serverStopped,
  type JobQueue,
  type Ledger,
  type NodeStatus,
  type WorkerLogKind,
} from '../queue/queue';
import { Admission } from './master/admission';
import { Master } from './master/master';
import { RunningJobs } from './master/running-jobs';
import { Stock } from './master/stock';
import { defaultRoute, masterAddress, type Terms } from './messages';
import { ClusterNode } from './node/cluster-node';
import { SharedFolder } from './node/shared-folder';
import { Post } from './post';
import { shownRedisUrl } from './redis';

export interface ClusterOptions {
  redisUrl: string;
  version: string;
  /** The routes whose jobs go only to the nodes that ask for them. */
  routes: readonly string[];
  /** What nodes present to the server's cluster routes. */
  token: string;
  /** The master's own workers. */
  pool: PoolOptions;
  warn: (message: string) => void;
}

/** Gets jobs to the workers of any number of nodes, through BullMQ. */
export class ClusterQueue implements JobQueue {
  /** Where nodes reach the server. It is set once that listens, before `open`. */
  url = '';
  private master?: Master;
  private stock?: Stock;
  private node?: ClusterNode;

  private constructor(
    private readonly post: Post,
    private readonly options: ClusterOptions,
  ) {}

  /** Rejects if Redis is not there, or has a master already. */
  static async connect(options: ClusterOptions): Promise<ClusterQueue> {
    const post = await Post.open(options.redisUrl, options.warn);
    if (!(await hasMaster(post))) return new ClusterQueue(post, options);
    post.close();
    throw new JobError(
      'queue-down',
      `Another server uses ${shownRedisUrl(options.redisUrl)}. ` +
        'Stop it, or add another database number to the URL, such as /1.',
    );
  }

  get outage(): string | undefined {
    return this.master?.isRedisDown ? 'Redis does not answer, so no job can start now.' : undefined;
  }

  async open(ledger: Ledger): Promise<void> {
    const { post, url } = this;
    const { version, token, pool, warn } = this.options;
    const routes = [...new Set([defaultRoute, ...this.options.routes])];
    const { documentRoot, tasksRoot, codeRoot, allowedFetchHosts } = pool.settings;
    const logsRoot = pool.logsFolder;
    const terms: Terms = { documentRoot, tasksRoot, codeRoot, logsRoot, allowedFetchHosts, token };
    const name = hostname();
    const stock = (this.stock = await Stock.open(post, routes, ledger));
    const running = new RunningJobs(ledger, pool.settings);
    const own = running.places.filter(({ node }) => node === name);
    await Promise.all(own.map(({ jobId }) => running.interrupt(jobId, serverStopped)));
    await stock.check();
    const admission = new Admission(version, routes, terms, warn);
    this.master = new Master({ post, ledger, admission, running, stock, name, url });
    await post.listen(masterAddress);
    this.node = await ClusterNode.join(
      { post, terms, version, name, routes: [defaultRoute], warn },
      new SharedFolder(documentRoot, documentRoot),
      () => pool,
    );
  }

  add(id: number, isRerun: boolean): void {
    this.stock?.offer(id, { isUrgent: isRerun });
  }

  /** A waiting job's ticket stays in Redis, and is refused when its turn comes. */
  cancel(id: number): void {
    this.master?.cancel(id);
  }

  nodes(): Promise<NodeStatus[]> {
    return Promise.resolve(this.master?.nodes() ?? []);
  }

  async workerLog(place: Place, kind: WorkerLogKind): Promise<string | undefined> {
    return this.master?.workerLog(place, kind).catch(() => {
      throw new JobError('queue-down', `Node ${place.node} does not answer. Try later.`);
    });
  }

  async close(): Promise<void> {
    this.master?.close();
    await Promise.all([this.node?.close(), this.stock?.close()]);
    this.post.close();
  }
}

/** Redis may still count the connection of a master whose machine went down, so it is asked. */
async function hasMaster(post: Post): Promise<boolean> {
  if ((await post.unplugged([masterAddress])).length > 0) return false;
  return post.askOnce(masterAddress, 'seesProbe', 'ese').then(
    () => true,
    () => false,
  );
}
