import { isDefinition } from '../define-task';
import type { TaskDefinition, TaskForm } from '../definition';
import { TaskRegistry } from '../registry';
import { parseDefinition, readTaskFile } from '../task-file/read-definition';
import { guard, type ErrorKeyword } from './idl-style';
import { Task } from './task';

/** A task's name, the path of its file, its definition, or the JSON of its file. */
type TaskSource = string | TaskDefinition | object;

interface OpenOptions {
  /** Where names are looked up, and classes found. Default: the current directory and IDL_PATH. */
  registry?: TaskRegistry;
}

interface OpenTask {
  (source: TaskSource, options: OpenOptions & Required<ErrorKeyword>): Task | undefined;
  (source: TaskSource, options?: OpenOptions): Task;
}

/** Makes a task. By name, it sees only files with an `idltask_*` schema. */
export const IDLTask = opener('IDL', ['idl']);

/** Makes a task. By name, it sees only files in the ENVI forms. */
export const ENVITask = opener('ENVI', ['envi', 'legacy']);

function opener(family: string, forms: readonly TaskForm[]): OpenTask {
  return ((source: TaskSource, options: OpenOptions & ErrorKeyword = {}) =>
    guard(options, () => {
      const registry = options.registry ?? new TaskRegistry({ forms });
      return new Task(findDefinition(source, family, registry), registry);
    })) as OpenTask;
}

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
