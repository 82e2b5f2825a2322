export { registerWorkflows, workflowTask } from './as-task/workflow-task';
export { WorkflowError, type WorkflowErrorCode } from './errors';
export { createWorkflow, createWorkflow as CreateENVIModelerWorkflow } from './model/create';
export { parseWorkflow, readWorkflow, writeWorkflow } from './model/files';
export type { Model, ModelEdge, ModelNode } from './model/model';
export type { Displayed, WorkflowResult } from './run/execution';
export { runWorkflow } from './run/run-workflow';
export type { Finding, FindingCode } from './validate/findings';
export {
  ValidateENVIModelerNodes,
  ValidateENVIModelerNodes as ValidateENVIModelerWorkflow,
  validateWorkflow,
  workflowWarnings,
} from './validate/validate';
export type { Workflow, WorkflowEdge, WorkflowInput, WorkflowNode } from './workflow';

/** @internal */
export { dehydrateResult } from './run/run-workflow';
/** @internal */
export { bodyOf as workflowOf } from './as-task/nested-run';
