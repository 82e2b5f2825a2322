export { JobError, type JobErrorCode } from './errors';
export { confine, publicFolders, uploadsFolder } from './folders';
export {
  hasEnded,
  jobStates,
  strongerReset,
  type Job,
  type JobOrder,
  type JobRequest,
  type JobState,
  type JobSummary,
  type Outcome,
  type Place,
  type Progress,
  type Reset,
  type TaskResult,
} from './job';
export { JobFolder } from './job-folder';
export { Jobs, type JobsOptions } from './jobs';
export { readLogTail } from './log-tail';
export { listTasks } from './pool/list-tasks';
export { WorkerPool, type PoolOptions } from './pool/worker-pool';
export type { WorkerLaunch } from './pool/worker-process';
export { EmbeddedQueue } from './queue/embedded-queue';
export type { JobQueue, Ledger, NodeStatus, WorkerLogKind, WorkerStatus } from './queue/queue';
export { JobStore } from './store/job-store';
export { jobSorts, type JobQuery, type JobSort } from './store/listing';
export type { TaskAverages, Usage } from './store/statistics';
export { dataTypeOf, type TaskDescription, type WorkflowOutline } from './task-description';
export { serveTasks } from './worker/serve-tasks';
export type { TaskSource } from './worker/task-library';
