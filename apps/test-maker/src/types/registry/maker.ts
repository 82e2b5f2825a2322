import {
  messageOf,
  parseDefinition,
  TaskRegistry,
  toTaskFile,
  type TaskForm,
  type Values,
} from '@tasks/registry';
import { join } from 'node:path';
import { withFiles, type Files } from '../../spec-code/files';

export interface Input {
  /** The JSON of a task file, to read into the model; with `rewrite`, to write out again. */
  json?: unknown;
  rewrite?: boolean;
  files?: Files;
  /** Folders among the files. Default: the top one. */
  path?: string[];
  forms?: TaskForm[];
  /** The task to run. Without it, the result is what the path holds. */
  task?: string;
  inputs?: Values;
}

export async function run({
  json,
  rewrite,
  files = {},
  path = ['.'],
  forms,
  task,
  inputs,
}: Input): Promise<unknown> {
  if (json !== undefined)
    return rewrite ? toTaskFile(parseDefinition(json)) : parseDefinition(json);
  return withFiles(files, async (folder) => {
    const within = (entry: string): string => entry.replace(/[^+].*/, (name) => join(folder, name));
    const registry = new TaskRegistry({ path: path.map(within), forms });
    if (task !== undefined) return registry.runToJson(task, inputs, { workingFolder: folder });
    await registry.loadAll();
    const own = registry.names().filter((name) => !name.startsWith('Query'));
    return {
      tasks: own.map((name) => `${name} in ${registry.get(name).file ?? ''}`),
      problems: registry.problems().map(messageOf),
    };
  });
}
