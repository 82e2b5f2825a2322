import { isDefinition } from '../define-task';
import type { TaskDefinition, TaskForm } from '../definition';
import { TaskRegistry, type RegistryOptions } from '../registry';
import { parseDefinition, readTaskFile } from '../task-file/read-definition';
import { guard, type ErrorKeyword } from './idl-style';
import { Task } from './task';

/** A task's name, the path of its file, its definition, or the JSON of its file. */
type TaskSource = string | TaskDefinition | object;

interface OpenOptions {
  /** Where names are looked up, and classes found. Default: the current directory and IDL_PATH. */
  registry?: TaskRegistry;
}

export interface OpenTask {
  (source: TaskSource, options: OpenOptions & Required<ErrorKeyword>): Task | undefined;
  (source: TaskSource, options?: OpenOptions): Task;
}

export interface TaskOpeners {
  /** Makes a task. By name, it sees only files with an `idltask_*` schema. */
  IDLTask: OpenTask;
  /** Makes a task. By name, it sees only files in the ENVI forms. */
  ENVITask: OpenTask;
}

/** `IDLTask` and `ENVITask`, with the registry that they use when they are given none. */
export function taskOpeners(
  defaultRegistry: (options: RegistryOptions) => TaskRegistry,
): TaskOpeners {
  const opener = (family: string, forms: readonly TaskForm[]): OpenTask =>
    ((source: TaskSource, options: OpenOptions & ErrorKeyword = {}) =>
      guard(options, () => {
        const registry = options.registry ?? defaultRegistry({ forms });
        return new Task(findDefinition(source, family, registry), registry);
      })) as OpenTask;
  return { IDLTask: opener('IDL', ['idl']), ENVITask: opener('ENVI', ['envi', 'legacy']) };
}

export const { IDLTask, ENVITask } = taskOpeners((options) => new TaskRegistry(options));

function findDefinition(
  source: TaskSource,
  family: string,
  registry: TaskRegistry,
): TaskDefinition {
  if (typeof source !== 'string') return isDefinition(source) ? source : parseDefinition(source);
  if (/[/\\]|\.task$/i.test(source)) return readTaskFile(source);
  const withoutAffixes = new RegExp(`^${family}(.+)Task$`, 'i').exec(source)?.[1];
  return registry.find(source) ?? registry.get(withoutAffixes ?? source);
}
