import type { JobSummary, NodeStatus, TaskDescription } from '@ese/jobs';
import type { Service } from '../catalog/entries';

export interface AdminTask extends Omit<TaskDescription, 'services'> {
  /** The task's URL, from the server's root. */
  url: string;
  /** Only an uploaded task can be deleted. */
  uploaded: boolean;
}

export interface AdminService extends Service {
  name: string;
  url: string;
  /** It comes with the server, and cannot be renamed or deleted. */
  supplied: boolean;
  tasks: AdminTask[];
}

/** The catalog is the folder whose name and path are empty. */
export interface AdminFolder {
  name: string;
  path: string;
  folders: AdminFolder[];
  services: AdminService[];
}

export interface AdminJobPage {
  /** How many jobs match, on all pages. */
  total: number;
  jobs: JobSummary[];
}

export interface AdminNode extends NodeStatus {
  runningJobs: number;
  completedJobs: number;
}

export interface AdminInfo {
  version: string;
  /** Whether job routes need a token. */
  needsToken: boolean;
  listsFolders: boolean;
  maxUploadMb: number;
}
