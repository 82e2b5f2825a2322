import { registerEseTypes } from '@ese/types';
import { taskOpeners, TaskRegistry, type RegistryOptions } from '@tasks/registry';
import { registerVariableTask } from '@tasks/variables';
import { registerWorkflows } from '@tasks/workflow';
import { registerRadarTasks } from './radar-tasks';

/** What a user's routine may import from any folder, without installing the toolkit there. */
const libraries = {
  '@ese/types': () => import('@ese/types'),
  '@gpr/batch': () => import('@gpr/batch'),
  '@gpr/core': () => import('@gpr/core'),
  '@gpr/depth': () => import('@gpr/depth'),
  '@gpr/filters': () => import('@gpr/filters'),
  '@gpr/formats': () => import('@gpr/formats'),
  '@gpr/layers': () => import('@gpr/layers'),
  '@gpr/render': () => import('@gpr/render'),
  '@gpr/tasks': () => import('./index'),
  '@tasks/variables': () => import('@tasks/variables'),
  '@tasks/workflow': () => import('@tasks/workflow'),
};

/**
 * The registry that the `gpr` command and the server use: the query tasks, the radar tasks, the
 * ENVI data types, workflows, variable functions, and users' own tasks on the path.
 */
export function createStandardRegistry(options: RegistryOptions = {}): TaskRegistry {
  const registry = new TaskRegistry({
    ...options,
    libraries: { ...libraries, ...options.libraries },
  });
  registerEseTypes(registry);
  registerRadarTasks(registry);
  registerWorkflows(registry);
  registerVariableTask(registry);
  return registry;
}

/** As those of `@tasks/registry`, but they know the radar tasks, the ENVI types and workflows. */
export const { IDLTask, ENVITask } = taskOpeners(createStandardRegistry);
