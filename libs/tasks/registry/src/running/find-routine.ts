import { sameName } from '@tasks/validate';
import { AsyncLocalStorage } from 'node:async_hooks';
import { dirname, parse } from 'node:path';
import { isDefinition } from '../define-task';
import type { Routine, TaskDefinition, Values } from '../definition';
import { TaskError } from '../errors';
import { filesIn, isModuleFile } from '../look-up/folders';
import { keywordOf } from './inputs';

export interface RoutineSources {
  /** Searched after the task file's own folder. */
  folders: readonly string[];
  importModule: (path: string) => Promise<Values>;
  /** Tasks that have code of their own, which a task file may name as its routine. */
  builtIn: readonly TaskDefinition[];
  /** The task of a file that can run by itself, as a workflow can. */
  readRunnable: (path: string) => TaskDefinition | undefined;
}

/** The files that are running as routines, from the outermost. */
const callers = new AsyncLocalStorage<readonly string[]>();

/** The function behind a task file: a module, built-in task or workflow of the routine's name. */
export async function findRoutine(
  definition: TaskDefinition,
  { folders, importModule, builtIn, readRunnable }: RoutineSources,
): Promise<Routine> {
  const { name, file, routine = name } = definition;
  const namesakes = [...(file === undefined ? [] : [dirname(file)]), ...folders]
    .flatMap(filesIn)
    .filter((path) => sameName(parse(path).name, routine));
  const module = namesakes.find(isModuleFile);
  if (module !== undefined) {
    const found = pickExport(await importModule(module), routine);
    if (found)
      return definition.invocationType === 'positional' ? byPosition(definition, found) : found;
    const cause = `it must export a function, as its default or as ${routine}`;
    throw new TaskError('cannot-run', `${module}: ${cause}.`);
  }
  const wrapped = builtIn.find(
    (task) => task !== definition && sameName(task.routine ?? task.name, routine),
  );
  if (wrapped) return (inputs, context) => runWrapped(wrapped, inputs, context);
  for (const path of namesakes) {
    const task = readRunnable(path);
    if (task) return fileRoutine(name, path, task);
  }

  const idlCode = namesakes.find((path) => /\.(pro|sav)$/i.test(path));
  const cause = idlCode
    ? `its routine is IDL code (${idlCode}), which cannot run here`
    : `its routine ${routine} has no JavaScript or TypeScript module, and IDL code cannot run here`;
  const remedy = `Put ${routine}.js or ${routine}.ts beside ${file ?? 'its task file'}`;
  throw new TaskError('cannot-run', `${name}: ${cause}. ${remedy}.`);
}

function fileRoutine(name: string, path: string, task: TaskDefinition): Routine {
  return (inputs, context) => {
    const running = callers.getStore() ?? [];
    if (running.includes(path)) {
      throw new TaskError('cannot-run', `${name}: its routine ${path} uses it. Rename one.`);
    }
    return callers.run([...running, path], () => runWrapped(task, inputs, context));
  };
}

function runWrapped(task: TaskDefinition, ...[inputs, context]: Parameters<Routine>): unknown {
  const { keepInMemory, progress } = context;
  return context.run(task, inputs, { keepInMemory, onProgress: progress });
}

function pickExport(module: Values, routine: string): Routine | undefined {
  // A CommonJS module's exports arrive as its default export.
  const holders = [module, Object(module.default) as Values];
  const named = holders.flatMap((holder) =>
    Object.keys(holder).flatMap((key) => (sameName(key, routine) ? [holder[key]] : [])),
  );
  return [...named, ...holders.map((holder) => holder.default)]
    .map((value) => (isDefinition(value) ? value.run : value))
    .find((value): value is Routine => typeof value === 'function');
}

/** Required inputs in file order, then the optional ones, then the context. */
function byPosition(
  { parameters }: TaskDefinition,
  routine: (...args: never[]) => unknown,
): Routine {
  const order = parameters
    .filter(({ direction }) => direction === 'input')
    .sort((a, b) => Number(b.required) - Number(a.required))
    .map(keywordOf);
  return (inputs, context): unknown => {
    const given = new Map(Object.entries(inputs));
    return Reflect.apply(routine, undefined, [...order.map((key) => given.get(key)), context]);
  };
}
