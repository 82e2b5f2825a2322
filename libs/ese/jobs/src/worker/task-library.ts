import {
  defaultTaskPath,
  messageOf,
  type TaskDefinition,
  type TaskRegistry,
} from '@tasks/registry';
import { sameName } from '@tasks/validate';
import { readdirSync } from 'node:fs';
import { basename, join, parse } from 'node:path';
import { uploadsFolder } from '../folders';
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
  /** By the server's clock, which another node's need not match. */
  private readAt = 0;
  private current: TaskRegistry;
  /** Each task that the registry has from an upload, once they have been added. */
  private shared?: Set<TaskDefinition>;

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
      this.shared = undefined;
      this.uploads.clear();
    }
    const known = taskFolder === undefined ? this.registry.find(task) : undefined;
    // A supplied task calls no upload, and so should not depend on their loading.
    if (known && known.file === undefined && !isQueryTask(task)) return known;
    this.shared ??= await this.shareUploads();
    if (taskFolder === undefined) return this.registry.loadByName(task);
    const found = (await this.upload(taskFolder)).find(({ name }) => name === task);
    if (!found)
      throw new Error(`The task ${task} was deleted or replaced while the job was queued.`);
    return found;
  }

  async list(taskFolder?: string): Promise<TaskListing> {
    const { registry } = this;
    const shared = (this.shared ??= await this.shareUploads());
    if (taskFolder !== undefined) {
      try {
        const tasks = await this.loadUpload(taskFolder);
        return { tasks: tasks.map((task) => describeTask(task, [])), problems: [] };
      } catch (error) {
        return { tasks: [], problems: [messageOf(error)] };
      }
    }
    await registry.loadAll();
    const tasks = registry.names().flatMap((name) => {
      const task = registry.get(name);
      return shared.has(task) ? [] : { ...describeTask(task, this.servicesOf(task)), name };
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

  /**
   * Lets workflows, the query tasks and `context.run` find uploaded tasks by name. An upload never
   * hides a supplied task or one on the path, and of two uploads with one name the newer counts.
   */
  private async shareUploads(): Promise<Set<TaskDefinition>> {
    const { registry } = this;
    const root = join(this.settings.tasksRoot, uploadsFolder);
    const holders = namesIn(root).sort().reverse();
    const folders = holders.flatMap((holder) =>
      namesIn(join(root, holder)).map((name) => `${uploadsFolder}/${holder}/${name}`),
    );
    if (folders.length > 0) await registry.loadAll();
    const shared = new Set<TaskDefinition>();
    for (const folder of folders) {
      // One that no longer loads fails its own jobs, which say why, and no others.
      for (const task of await this.upload(folder).catch(() => [])) {
        if (!registry.find(task.name)) shared.add(registry.add(task));
      }
    }
    return shared;
  }

  private async upload(taskFolder: string): Promise<TaskDefinition[]> {
    const tasks = this.uploads.get(taskFolder) ?? (await this.loadUpload(taskFolder));
    this.uploads.set(taskFolder, tasks);
    return tasks;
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
      return isQueryTask(name) ? ['IDL', 'ENVI'] : [this.source.service];
    }
    const isWorkflow = /\.(model|workflow)$/i.test(file) || sameName(baseClass, 'ENVIMetatask');
    if (isWorkflow) return [this.source.service, 'ENVI'];
    if (form === 'envi' || form === 'legacy') return ['ENVI'];
    if (executionType === 'synchronous') return ['SyncService'];
    return form === 'ese' ? ['AsyncService'] : ['IDL'];
  }
}

function isQueryTask(name: string): boolean {
  return /^Query(Task|TaskCatalog|AllTasks)$/.test(name);
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder).filter((name) => !name.startsWith('.'));
  } catch {
    return [];
  }
}
