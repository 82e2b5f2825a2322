import { joinCluster } from '@ese/jobs';
import type { ServerConfig } from '../config/config';

export interface NodeOptions {
  /** Its work folder may be the master's or the node's own. `workersOnNodes` jobs run at once. */
  config: ServerConfig;
  /** The master's Redis URL. */
  queue: string;
  /** As the master's. */
  workerScript: string | URL;
  /** Default: the machine's name. One that is taken gets a number. */
  name?: string;
  /** Whose jobs it takes: `default`, or any of the master's `node_routes`. Default: the first. */
  routes?: readonly string[];
  /** Uses the master's work folder if this machine has it at the same path. Default: false. */
  findWorkFolder?: boolean;
  /** Hears when the master is out of touch, and when it is back. */
  onWarning?: (message: string) => void;
  /** Ends the wait for a master. */
  signal?: AbortSignal;
}

export interface RunningNode {
  /** As the console shows it. */
  name: string;
  /** If not, it fetches inputs from the master and sends results back. */
  sharesWorkFolder: boolean;
  /** Resolves to the reason if the master stops accepting the node, as after an upgrade. */
  refused: Promise<Error>;
  /** Takes no more jobs, and resolves when those that are running have ended. */
  leave: () => Promise<void>;
  /** Kills the workers. Jobs that are still running count as those of a node that went down. */
  close: () => Promise<void>;
}

/** Adds this machine to a cluster, and resolves once its master has accepted it. */
export function startNode(options: NodeOptions): Promise<RunningNode> {
  const { config, workerScript, name, routes, signal, onWarning = () => undefined } = options;
  config.warnings.forEach((warning) => onWarning(warning));
  return joinCluster({
    redisUrl: options.queue,
    version: config.version,
    folders: config,
    triesMastersPath: options.findWorkFolder ?? false,
    workers: config.workersOnNodes,
    memoryLimitMb: config.maxWorkerMemoryMb,
    warn: onWarning,
    ...{ workerScript, name, routes, signal },
  });
}
