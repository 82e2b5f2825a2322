export {
  defineTask,
  type InputsOf,
  type OutputsOf,
  type ParameterSpec,
  type TaskSpec,
  type TaskTypes,
  type TypedTask,
} from './define-task';
export {
  canAbort,
  taskResets,
  visibleParameters,
  type Routine,
  type TaskDefinition,
  type TaskForm,
  type Values,
} from './definition';
export { answerEngineRequest, readEngineRequest, type EngineRequest } from './engine';
export { messageOf, TaskError, UnknownTaskError, type TaskErrorCode } from './errors';
export { FolderWatch, type FolderChange, type FolderWatchOptions } from './folder-watch';
export { ENVITask, IDLTask } from './idl/open-task';
export { Task } from './idl/task';
export { IDLParameter } from './idl/task-parameter';
export { readJsonFile } from './json-file';
export { defaultTaskPath } from './look-up/folders';
export { TaskRegistry, type BaseClass, type FileType, type RegistryOptions } from './registry';
export type { TaskContext, TaskOptions } from './running/context';
export { checkInputs } from './running/inputs';
export { dehydrateOutputs } from './running/outputs';
export { parseDefinition, readTaskFile } from './task-file/read-definition';
export { toTaskFile } from './task-file/write-definition';
/** @internal */
export type { PartKind, Parts, Spread } from './running/parts';
