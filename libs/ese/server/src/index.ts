/** @internal */
export type {
  AdminFolder,
  AdminInfo,
  AdminJobPage,
  AdminNode,
  AdminService,
  AdminTask,
} from './admin/shapes';
export type { ExecutionType, Service } from './catalog/entries';
export { loadConfig, type ConfigSources, type ServerConfig } from './config/config';
export { startServer, type RunningServer, type ServerOptions } from './server';
export { startNode, type NodeOptions, type RunningNode } from './cluster/start-node';
