import { randomUUID } from 'node:crypto';
import { mkdir, readdir, realpath, rm, writeFile } from 'node:fs/promises';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { JobError } from '../../errors';
import type { PoolOptions } from '../../pool/worker-pool';
import { masterAddress, defaultRoute, type RootName, type Terms } from '../messages';
import { Post } from '../post';
import { shownRedisUrl } from '../redis';
import { ClusterNode } from './cluster-node';
import type { Contact } from './contact';
import { OwnFolder } from './own-folder';
import { SharedFolder } from './shared-folder';
import { Transfers } from './transfers';

type Folders = Record<RootName | 'logsRoot', string>;

export interface JoinOptions {
  redisUrl: string;
  version: string;
  /** Default: the machine's name. */
  name?: string;
  /** Default: the default route. */
  routes?: readonly string[];
  /** The node's work folder and what lies in it, which may turn out to be the master's. */
  folders: Folders & { workFolder: string };
  /** Whether to look for the master's work folder at the path that it has there, too. */
  triesMastersPath: boolean;
  workerScript: string | URL;
  workers: number;
  memoryLimitMb: number;
  warn: (message: string) => void;
  /** Ends the wait for a master. */
  signal?: AbortSignal;
}

export interface JoinedNode extends Pick<ClusterNode, 'name' | 'refused' | 'leave' | 'close'> {
  sharesWorkFolder: boolean;
}

/** Waits for the master, and starts taking its jobs. */
export async function joinCluster(options: JoinOptions): Promise<JoinedNode> {
  const { version, warn, name = hostname(), signal = new AbortController().signal } = options;
  const routes = [
    ...new Set((options.routes ?? [defaultRoute]).map((route) => route.toLowerCase())),
  ];
  const post = await Post.open(options.redisUrl, warn);
  const scratch = join(options.folders.workFolder, 'nodes', `${hostname()}-${process.pid}`);
  const tidy = async (): Promise<void> => {
    post.close();
    await rm(scratch, { recursive: true, force: true, maxRetries: 3 });
  };
  try {
    if ((await post.unplugged([masterAddress])).length > 0) {
      warn(`No master uses ${shownRedisUrl(options.redisUrl)} yet. Waiting for gpr serve --queue.`);
    }
    const terms = await post.ask(masterAddress, 'hello', { version, name, routes }, signal);
    const { workspace, folders } = await chooseWorkspace(post, terms, scratch, options, signal);
    const poolFor = async (contact: Contact): Promise<PoolOptions> => {
      if (!workspace.isShared) await checkReach(contact, signal);
      const { logsRoot, documentRoot, tasksRoot, codeRoot } = folders;
      const { memoryLimitMb, workers: size, workerScript: script } = options;
      const { allowedFetchHosts } = terms;
      await mkdir(logsRoot, { recursive: true });
      const settings = { documentRoot, tasksRoot, codeRoot, allowedFetchHosts, memoryLimitMb };
      return { size, script, settings, logsFolder: logsRoot, logName: `worker-${contact.name}` };
    };
    const membership = { post, terms, version, name, routes, warn };
    const node = await ClusterNode.join(membership, workspace, poolFor, signal);
    return {
      name: node.name,
      sharesWorkFolder: workspace.isShared,
      refused: node.refused,
      leave: () => node.leave(),
      close: () => node.close().finally(tidy),
    };
  } catch (error) {
    await tidy();
    throw error;
  }
}

async function chooseWorkspace(
  post: Post,
  terms: Terms,
  scratch: string,
  { folders: own, triesMastersPath }: JoinOptions,
  signal: AbortSignal,
): Promise<{ workspace: SharedFolder | OwnFolder; folders: Folders }> {
  for (const candidate of triesMastersPath ? [own, terms] : [own]) {
    if (!(await isMasters(candidate.documentRoot, post, signal))) continue;
    const documentRoot = await realpath(candidate.documentRoot);
    const workspace = new SharedFolder(documentRoot, terms.documentRoot);
    return { workspace, folders: { ...candidate, documentRoot } };
  }
  await removeAbandoned(join(own.workFolder, 'nodes'));
  await mkdir(scratch, { recursive: true });
  const workspace = new OwnFolder(await realpath(scratch), terms.documentRoot);
  return { workspace, folders: { ...workspace.roots, logsRoot: own.logsRoot } };
}

/** Only a file that the node writes and the master sees tells a shared folder from a copy of it. */
async function isMasters(documentRoot: string, post: Post, signal: AbortSignal): Promise<boolean> {
  const name = `.probe-${randomUUID()}`;
  const probe = join(documentRoot, name);
  try {
    await writeFile(probe, '');
  } catch {
    return false;
  }
  return post.ask(masterAddress, 'seesProbe', name, signal).finally(() => rm(probe));
}

/** What killed nodes of this machine have left. */
async function removeAbandoned(nodes: string): Promise<void> {
  for (const name of await readdir(nodes).catch(() => [])) {
    const [, host, pid] = /^(.+)-(\d+)$/.exec(name) ?? [];
    if (host !== hostname() || isAnotherProcess(Number(pid))) continue;
    await rm(join(nodes, name), { recursive: true, force: true });
  }
}

function isAnotherProcess(pid: number): boolean {
  try {
    return pid !== process.pid && process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

async function checkReach(contact: Contact, signal: AbortSignal): Promise<void> {
  await new Transfers(contact, signal, 1).check().catch((error: unknown) => {
    if (!(error instanceof JobError)) throw error;
    const remedy =
      'Share its work folder, or give it a --host, master or public_url that this machine can reach.';
    throw new JobError(error.code, `${error.message.replace(/\.?$/, '.')} ${remedy}`);
  });
}
