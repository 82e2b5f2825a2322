import type { TaskRegistry } from '@tasks/registry';
import { registerProfileRasters } from './profiles/register-rasters';
import { bulkTask } from './tasks/bulk-task';
import { depthTasks } from './tasks/depth-tasks';
import { fileTasks } from './tasks/file-tasks';
import { pictureTasks } from './tasks/picture-tasks';
import { profileTasks } from './tasks/profile-tasks';
import { slicesTask } from './tasks/slices-task';
import { bulkPart, bulkTaskName } from './tasks/spread-batch';
import { stepTasks } from './tasks/step-tasks';
import { surveyTasks } from './tasks/survey-tasks';
import { velocityTasks } from './tasks/velocity-tasks';

/** Adds every radar task to a registry that has the ENVI types, and the radar formats to those. */
export function registerRadarTasks(registry: TaskRegistry): void {
  registerProfileRasters();
  registry.partKinds.set(bulkTaskName, bulkPart);
  const families = [
    stepTasks,
    profileTasks,
    bulkTask,
    fileTasks,
    depthTasks,
    velocityTasks,
    surveyTasks,
    slicesTask,
    pictureTasks,
  ];
  for (const task of families.flatMap((family) => family())) registry.add(task);
}
