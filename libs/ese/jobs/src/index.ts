export { serveTasks } from './worker/serve-tasks';
export type { TaskSource } from './worker/task-library';

/** @internal */
export { ClusterQueue } from './cluster/cluster-queue';
/** @internal */
export { joinCluster } from './cluster/node/join-cluster';
/** @internal */
export { confine, publicFolders, uploadsFolder } from './folders';
/** @internal */
export {
  hasEnded,
  jobStates,
  strongerReset,
  type Job,
  type JobState,
  type JobSummary,
  type Reset,
  type TaskResult,
} from './job';
/** @internal */
export { JobFolder } from './job-folder';
/** @internal */
export { Jobs } from './jobs';
/** @internal */
export { readLogTail } from './log-tail';
/** @internal */
export { listTasks } from './pool/list-tasks';
/** @internal */
export type { WorkerLaunch } from './pool/worker-process';
/** @internal */
export { EmbeddedQueue } from './queue/embedded-queue';
/** @internal */
export type { JobQueue, NodeStatus, WorkerLogKind, WorkerStatus } from './queue/queue';
/** @internal */
export { JobStore } from './store/job-store';
/** @internal */
export { jobSorts, type JobSort } from './store/listing';
/** @internal */
export type { TaskAverages, Usage } from './store/statistics';
/** @internal */
export { dataTypeOf, type TaskDescription, type WorkflowOutline } from './task-description';
