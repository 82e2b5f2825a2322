import type { Jobs, WorkerLaunch } from '@ese/jobs';
import type { Catalog } from './catalog/catalog';
import type { ServerConfig } from './config/config';
import type { ErrorLog } from './error-log';
import type { EventStream } from './http/event-stream';

/** The parts of a running server, as its routes see them. */
export interface Site {
  config: ServerConfig;
  launch: WorkerLaunch;
  catalog: Catalog;
  jobs: Jobs;
  events: EventStream;
  errorLog: ErrorLog;
}
