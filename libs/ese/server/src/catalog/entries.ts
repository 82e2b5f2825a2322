import type { TaskDescription } from '@ese/jobs';

export const executionTypes = ['synchronous', 'asynchronous'] as const;

export type ExecutionType = (typeof executionTypes)[number];

export interface Service {
  /** Its folders and its name, with slashes between. */
  path: string;
  description: string;
  executionType: ExecutionType;
}

export interface PublishedTask {
  service: Service;
  description: TaskDescription;
  /** For an uploaded task: where its files are, relative to the tasks folder. */
  folder?: string;
  /** For any other: the service that it belongs to unless it is moved. */
  home?: string;
}

/** What administrators have made of the catalog. The rest comes from the tasks at each start. */
export interface CatalogState {
  folders: string[];
  services: Service[];
  uploads: { service: string; folder: string; description: TaskDescription }[];
  moves: { home: string; task: string; service: string }[];
}

export const standardServices: readonly Service[] = [
  { path: 'AsyncService', description: 'Tasks that run as jobs', executionType: 'asynchronous' },
  { path: 'SyncService', description: 'Tasks that answer at once', executionType: 'synchronous' },
  { path: 'IDL', description: 'Tasks in IDL task files', executionType: 'asynchronous' },
  { path: 'ENVI', description: 'Tasks in ENVI task files', executionType: 'asynchronous' },
];

export function nameOf(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

/** The folder that holds it: empty at the top. */
export function parentOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf('/')));
}

export function joinPath(parent: string, name: string): string {
  return parent === '' ? name : `${parent}/${name}`;
}
