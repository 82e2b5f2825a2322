import { nearestNames, showValue, type ValueClass } from '@tasks/validate';
import { extname, resolve } from 'node:path';
import { isDefinition, type TypedTask } from './define-task';
import {
  canAbort,
  type Routine,
  type TaskDefinition,
  type TaskForm,
  type Values,
} from './definition';
import { TaskError, UnknownTaskError } from './errors';
import { readJsonFile } from './json-file';
import { defaultTaskPath, expandPath, isModuleFile } from './look-up/folders';
import { importModule, type HostLibraries } from './look-up/import-module';
import { keyOf, TaskPath } from './look-up/task-path';
import { queryTasks } from './query-tasks';
import { createContext, type TaskContext, type TaskOptions } from './running/context';
import { findRoutine } from './running/find-routine';
import { withOverwrite } from './running/inputs';
import { dehydrateOutputs } from './running/outputs';
import type { PartKind } from './running/parts';
import { runTask } from './running/run-task';
import { isFromProcedure, parseDefinition } from './task-file/read-definition';

export interface RegistryOptions {
  /** Folders to search, in order. Default: the current directory, then `IDL_PATH`. */
  path?: readonly string[];
  /** Only task files of these forms are seen on the path. Default: all. */
  forms?: readonly TaskForm[];
  /** @internal More libraries that users' modules may import from any folder. */
  libraries?: HostLibraries;
}

/** Runs the tasks of one base class. */
export type BaseClass = (
  definition: TaskDefinition,
  inputs: Values,
  context: TaskContext,
) => unknown;

/** Makes a task of a JSON file. */
export type FileType = (json: unknown, file: string) => TaskDefinition;

/** Finds tasks by name, in any letter case, and runs them. Added tasks come before the path's. */
export class TaskRegistry {
  /** Absolute folders. */
  readonly path: readonly string[];
  /** @internal */
  readonly classes = new Map<string, ValueClass>();
  /** @internal */
  readonly partKinds = new Map<string, PartKind>();
  private readonly added = new Map<string, TaskDefinition>();
  private readonly baseClasses = new Map<string, BaseClass>();
  private readonly fileTypes = new Map<string, FileType>([['.task', parseDefinition]]);
  private readonly routines = new WeakMap<TaskDefinition, Routine>();
  private onPath: TaskPath;

  constructor(private readonly options: RegistryOptions = {}) {
    this.path = expandPath(options.path ?? defaultTaskPath());
    this.onPath = this.scan();
    for (const task of queryTasks()) this.add(task);
  }

  /** Adds a definition, or the JSON of a task file. It replaces any task of the same name. */
  add(task: TaskDefinition | object): TaskDefinition {
    const definition = isDefinition(task) ? task : parseDefinition(task);
    this.added.set(keyOf(definition.name), definition);
    return definition;
  }

  addClass(type: string, valueClass: ValueClass): void {
    this.classes.set(type.toUpperCase(), valueClass);
  }

  addBaseClass(name: string, baseClass: BaseClass): void {
    this.baseClasses.set(name.toUpperCase(), baseClass);
  }

  /** Makes files with this extension, such as `.model`, count as tasks. */
  addFileType(extension: string, fileType: FileType): void {
    this.fileTypes.set(extension.toLowerCase(), fileType);
    this.refresh();
  }

  /** Forgets what was read from the path, so that changes to it are seen. */
  refresh(): void {
    this.onPath = this.scan();
  }

  /** Never takes the name for a path. A `defineTask` module is seen once it has been loaded. */
  find(name: string): TaskDefinition | undefined {
    return this.added.get(keyOf(name)) ?? this.onPath.find(name)?.definition;
  }

  /** As `find`, but throws the file's fault, or an `UnknownTaskError` with the nearest names. */
  get(name: string): TaskDefinition {
    const definition = this.find(name);
    if (definition) return definition;
    const fault = this.onPath.find(name)?.error;
    if (fault) throw fault;
    const nearest = nearestNames(name, this.names());
    const remedy =
      nearest.length > 0
        ? `Did you mean ${nearest.join(' or ')}?`
        : 'Tasks are looked for in the current directory and on IDL_PATH.';
    throw new UnknownTaskError(`No task matches ${showValue(name)}. ${remedy}`);
  }

  /** A name by which each task can be found, in alphabetical order. */
  names(): string[] {
    const onPath = this.onPath.all().flatMap(({ definition, stem }) => {
      const names = definition ? [definition.name, stem] : [];
      return names.find((name) => this.find(name) === definition) ?? [];
    });
    const added = [...this.added.values()].map(({ name }) => name);
    return [...added, ...onPath].sort((a, b) => (a.toLowerCase() < b.toLowerCase() ? -1 : 1));
  }

  /** Why some files on the path gave no task. They never keep the others from loading. */
  problems(): Error[] {
    return this.onPath.all().flatMap(({ error }) => error ?? []);
  }

  /** @internal The files on the path that a name does not reach, since an added task has it. */
  hiddenFiles(name: string): string[] {
    return this.added.has(keyOf(name)) ? this.onPath.filesNamed(name) : [];
  }

  /** Imports every `defineTask` module on the path. */
  async loadAll(): Promise<void> {
    await this.onPath.importModules();
  }

  /** A task by its name or the path of its file, importing modules only as far as it must. */
  async load(nameOrPath: string): Promise<TaskDefinition> {
    if (
      !/[/\\]|\.json$/i.test(nameOrPath) &&
      !isModuleFile(nameOrPath) &&
      !this.readerFor(nameOrPath)
    ) {
      return this.loadByName(nameOrPath);
    }
    const [first, ...others] = await this.loadFile(nameOrPath);
    if (first && others.length === 0) return first;
    const cause = `it exports ${others.length + 1} tasks. Put its folder on the path, and name one`;
    throw new TaskError('bad-task-file', `${nameOrPath}: ${cause}.`);
  }

  /** As `load`, for a name that must never be taken for a path. */
  async loadByName(name: string): Promise<TaskDefinition> {
    if (!this.added.has(keyOf(name))) {
      await this.onPath.importModules(name);
      if (!this.onPath.find(name)) await this.loadAll();
    }
    return this.get(name);
  }

  /** The tasks of one file, which need not be on the path. */
  async loadFile(file: string): Promise<TaskDefinition[]> {
    if (!isModuleFile(file)) {
      return [this.readerFor(file)?.(file) ?? parseDefinition(readJsonFile(file), file)];
    }
    const module = await this.importModule(resolve(file));
    const exported = [...Object.values(module), ...Object.values(Object(module.default) as Values)];
    const tasks = [...new Set(exported)].filter(isDefinition);
    if (tasks.length > 0) return tasks.map((task) => ({ ...task, file: resolve(file) }));
    throw new TaskError('bad-task-file', `${file}: it exports no result of defineTask.`);
  }

  /** @internal Imports a user's JavaScript or TypeScript, which may import this toolkit from any folder. */
  importModule(file: string): Promise<Values> {
    return importModule(file, {
      '@tasks/registry': async () => {
        const library = await import('./index');
        // In a routine, IDLTask(name) finds what its host would.
        return { ...library, ...library.taskOpeners(() => this) };
      },
      '@tasks/validate': () => import('@tasks/validate'),
      ...this.options.libraries,
    });
  }

  /** Runs a task. Inputs may be live or dehydrated; the outputs are live, by declared name. */
  async run<Outputs = Values>(
    task: string | TypedTask<Outputs>,
    inputs: Readonly<Values> = {},
    options: TaskOptions = {},
  ): Promise<Outputs> {
    const definition = typeof task === 'string' ? await this.loadByName(task) : task;
    const findOwn = (): Promise<Routine> => this.routineOf(definition);
    const given = options.overwrite ? withOverwrite(definition, inputs) : inputs;
    const work = (): Promise<Values> =>
      runTask(definition, given, findOwn, this.createContext(options));
    const { aroundUnabortable } = options;
    const isWrapped = aroundUnabortable && !canAbort(definition);
    return (await (isWrapped ? aroundUnabortable(work) : work())) as Outputs;
  }

  /** As `run`, with the outputs dehydrated: ready for `stringifyJson`. */
  async runToJson(
    task: string | TaskDefinition,
    inputs: Readonly<Values> = {},
    options: TaskOptions = {},
  ): Promise<Values> {
    const definition = typeof task === 'string' ? await this.loadByName(task) : task;
    const outputs = await this.run(definition, inputs, options);
    return dehydrateOutputs(definition, outputs, this.createContext(options));
  }

  /** @internal What a routine would get, for work that is done outside one. */
  createContext(options: TaskOptions = {}): TaskContext {
    return createContext(this, options);
  }

  private async routineOf(definition: TaskDefinition): Promise<Routine> {
    const { name, baseClass, run = this.routines.get(definition) } = definition;
    if (run) return run;
    const ofClass = this.baseClasses.get(baseClass?.toUpperCase() ?? '');
    if (ofClass) return (inputs, context) => ofClass(definition, inputs, context);
    if (baseClass !== undefined && !isFromProcedure(baseClass)) {
      const cause = `its base class ${baseClass} is IDL code, which cannot run here`;
      const remedy = 'Use ENVITaskFromProcedure with a JavaScript or TypeScript routine';
      throw new TaskError('cannot-run', `${name}: ${cause}. ${remedy}.`);
    }
    const routine = await findRoutine(definition, {
      folders: this.path,
      importModule: (file) => this.importModule(file),
      builtIn: [...this.added.values()].filter((task) => task.run),
      readRunnable: (file) => (/\.task$/i.test(file) ? undefined : this.readerFor(file)?.(file)),
    });
    this.routines.set(definition, routine);
    return routine;
  }

  private readerFor(file: string): ((file: string) => TaskDefinition) | undefined {
    const fileType = this.fileTypes.get(extname(file).toLowerCase());
    return fileType && ((path) => fileType(readJsonFile(path), path));
  }

  private scan(): TaskPath {
    return new TaskPath({
      folders: this.path,
      readerFor: (file) => this.readerFor(file),
      readModule: (file) => this.loadFile(file),
      sees: ({ form }) => this.options.forms?.includes(form) ?? true,
    });
  }
}
