import {
  defaultTaskPath,
  messageOf,
  type TaskDefinition,
  type TaskRegistry,
} from '@tasks/registry';
import { sameName } from '@tasks/validate';
import { readdirSync } from 'node:fs';
import { basename, join, parse } from 'node:path';
import type { JobOrder } from '../job';
import { describeTask } from '../task-description';
import { eseAddition } from './ese-addition';
import type { TaskListing, WorkerSettings } from './protocol';

/** What an application gives its workers. */
export interface TaskSource {
  /** A registry of the application's own tasks, that searches these folders for more. */
  createRegistry: (path: readonly string[]) => TaskRegistry;
  /** The service in which those own tasks, and workflows, are published. */
  service: string;
}

/** The tasks that one worker can run. */
export class TaskLibrary {
  private readonly uploads = new Map<string, TaskDefinition[]>();
  private readAt = Date.now();
  private current: TaskRegistry;

  constructor(
    private readonly source: TaskSource,
    private readonly settings: WorkerSettings,
  ) {
    this.current = this.createRegistry();
  }

  get registry(): TaskRegistry {
    return this.current;
  }

  async find({ task, taskFolder, tasksReadAt }: JobOrder): Promise<TaskDefinition> {
    if (tasksReadAt > this.readAt) {
      this.readAt = tasksReadAt;
      this.current = this.createRegistry();
    }
    if (taskFolder === undefined) return this.registry.loadByName(task);
    const tasks = this.uploads.get(taskFolder) ?? (await this.loadUpload(taskFolder));
    this.uploads.set(taskFolder, tasks);
    const found = tasks.find(({ name }) => name === task);
    if (!found)
      throw new Error(`The task ${task} was deleted or replaced while the job was queued.`);
    return found;
  }

  async list(taskFolder?: string): Promise<TaskListing> {
    const { registry } = this;
    if (taskFolder !== undefined) {
      try {
        const tasks = await this.loadUpload(taskFolder);
        return { tasks: tasks.map((task) => describeTask(task, [])), problems: [] };
      } catch (error) {
        return { tasks: [], problems: [messageOf(error)] };
      }
    }
    await registry.loadAll();
    const tasks = registry.names().map((name) => {
      const task = registry.get(name);
      return { ...describeTask(task, this.servicesOf(task)), name };
    });
    return { tasks, problems: registry.problems().map(messageOf) };
  }

  /** Never the current folder: that is a job's, where a client can have a file written. */
  private createRegistry(): TaskRegistry {
    const { tasksRoot, codeRoot } = this.settings;
    const idlPath = defaultTaskPath().filter((entry) => entry !== '.');
    const registry = this.source.createRegistry([`+${tasksRoot}`, `+${codeRoot}`, ...idlPath]);
    registry.add(eseAddition());
    return registry;
  }

  /** A folder's task files or, if it has none, the module that has the folder's name. */
  private async loadUpload(taskFolder: string): Promise<TaskDefinition[]> {
    const folder = join(this.settings.tasksRoot, taskFolder);
    const names = namesIn(folder);
    const candidates = [
      names.filter((name) => /\.(task|model|workflow)$/i.test(name)),
      names.filter((name) => sameName(name, 'config.json')),
      names.filter(
        (name) => /\.[cm]?[jt]s$/.test(name) && sameName(parse(name).name, basename(folder)),
      ),
    ];
    const files = candidates.find((found) => found.length > 0) ?? [];
    const tasks = await Promise.all(
      files.map((name) => this.registry.loadFile(join(folder, name))),
    );
    return tasks.flat();
  }

  private servicesOf({
    name,
    form,
    file,
    baseClass = '',
    executionType,
  }: TaskDefinition): string[] {
    if (file === undefined) {
      if (name === 'ese_addition') return ['SyncService', 'AsyncService'];
      return /^Query(Task|TaskCatalog|AllTasks)$/.test(name)
        ? ['IDL', 'ENVI']
        : [this.source.service];
    }
    const isWorkflow = /\.(model|workflow)$/i.test(file) || sameName(baseClass, 'ENVIMetatask');
    if (isWorkflow) return [this.source.service, 'ENVI'];
    if (form === 'envi' || form === 'legacy') return ['ENVI'];
    if (executionType === 'synchronous') return ['SyncService'];
    return form === 'ese' ? ['AsyncService'] : ['IDL'];
  }
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder).filter((name) => !name.startsWith('.'));
  } catch {
    return [];
  }
}
