import type { Parameter } from '@tasks/validate';
import type { TaskContext } from './running/context';

/** Values by parameter name. */
export type Values = Record<string, unknown>;

/** The five forms of task file, and `code` for a task that has no file. */
export type TaskForm = 'idl' | 'envi' | 'legacy' | 'ese' | 'gsf' | 'code';

/** How thoroughly a server's worker is reset after a job, weakest first. */
export const taskResets = ['no', 'closeEnvi', 'yes', 'full', 'restart'] as const;

/** Does a task's work. It gets checked inputs by keyword, and returns the outputs by keyword. */
export type Routine = (inputs: Values, context: TaskContext) => unknown;

/** A task, in the one model that every form is read into. */
export interface TaskDefinition {
  name: string;
  displayName: string;
  description: string;
  revision: string;
  tags: readonly string[];
  form: TaskForm;
  parameters: readonly Parameter[];
  /** Running it again after an interruption is safe. */
  repeatable: boolean;
  /** It stops soon after its context's signal aborts. */
  abortable?: boolean;
  /** Without it, the base class decides how the task runs. */
  run?: Routine;
  schema?: string;
  baseClass?: string;
  routine?: string;
  /** Default: asynchronous. */
  executionType?: 'synchronous' | 'asynchronous';
  /** Default: closeEnvi. */
  taskReset?: (typeof taskResets)[number];
  /** Default: keywords. */
  invocationType?: 'positional' | 'keywords';
  commuteOnSubset?: string;
  commuteOnDownsample?: string;
  /** The absolute path that it was read from. */
  file?: string;
  /** What is odd about its file or declaration, but no reason to refuse it. */
  warnings?: readonly string[];
  /** Its file's keys that mean nothing here. */
  extra?: Readonly<Values>;
}

/** The parameters that a caller sees, in order: all that are not hidden, or those of one direction. */
export function visibleParameters(
  { parameters }: TaskDefinition,
  direction?: Parameter['direction'],
): Parameter[] {
  return parameters.filter((one) => !one.hidden && one.direction === (direction ?? one.direction));
}

/** Whether the task heeds its context's signal. */
export function canAbort({ abortable, baseClass = '' }: TaskDefinition): boolean {
  return abortable ?? /^ENVI(AbortableTaskFromProcedure|Metatask)$/i.test(baseClass);
}
