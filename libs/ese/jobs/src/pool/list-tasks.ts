import { join } from 'node:path';
import type { TaskListing } from '../worker/protocol';
import { WorkerProcess, type WorkerLaunch } from './worker-process';

const loadingLimitMs = 30_000;

/**
 * Describes the tasks in an uploaded folder, or with none, the supplied ones and those on the
 * task path. Loading a task can run its code, so a process is started for the purpose.
 */
export async function listTasks(launch: WorkerLaunch, taskFolder?: string): Promise<TaskListing> {
  const worker = new WorkerProcess(launch, join(launch.logsFolder, 'task-loader'));
  const timer = setTimeout(() => void worker.kill(), loadingLimitMs);
  try {
    return await worker.listTasks(taskFolder);
  } finally {
    clearTimeout(timer);
    await worker.kill();
  }
}
