export {
  defineTask,
  type InputsOf,
  type OutputsOf,
  type ParameterSpec,
  type TaskSpec,
  type TaskTypes,
  type TypedTask,
} from './define-task';
export type { Routine, TaskDefinition, TaskForm, Values } from './definition';
export { TaskError, UnknownTaskError, type TaskErrorCode } from './errors';
export { FolderWatch, type FolderChange, type FolderWatchOptions } from './folder-watch';
export { ENVITask, IDLTask } from './idl/open-task';
export type { Task } from './idl/task';
export { IDLParameter } from './idl/task-parameter';
export { TaskRegistry, type BaseClass, type FileType, type RegistryOptions } from './registry';
export type { TaskContext, TaskOptions } from './running/context';
export { parseDefinition, readTaskFile } from './task-file/read-definition';
export { toTaskFile } from './task-file/write-definition';

/** @internal */
export { defineBuiltInTask } from './define-task';
/** @internal */
export { canAbort, taskResets, visibleParameters } from './definition';
/** @internal */
export { answerEngineRequest, readEngineRequest } from './engine';
/** @internal */
export { messageOf } from './errors';
/** @internal */
export { taskOpeners } from './idl/open-task';
/** @internal */
export { readJsonFile } from './json-file';
/** @internal */
export { defaultTaskPath } from './look-up/folders';
/** @internal */
export { checkInputs } from './running/inputs';
/** @internal */
export { dehydrateOutputs } from './running/outputs';
/** @internal */
export type { PartKind, Parts, Spread } from './running/parts';
