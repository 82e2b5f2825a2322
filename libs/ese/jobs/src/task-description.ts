import { checkInputs, visibleParameters, type TaskDefinition } from '@tasks/registry';
import { formatDimensions, ParameterError, typeInfo, type Parameter } from '@tasks/validate';
import { workflowOf, type Workflow, type WorkflowEdge } from '@tasks/workflow';
import type { Reset } from './job';

/** Enough of a workflow to draw it. The values in it are left out: they may be large, or private. */
export interface WorkflowOutline {
  nodes: { id: string; type: string; display_name?: string; task_name?: string }[];
  edges: Pick<WorkflowEdge, 'from' | 'from_parameters' | 'to' | 'to_parameters'>[];
}

/** What a server knows of a task: enough to publish it and check inputs, and none of its code. */
export interface TaskDescription {
  name: string;
  displayName: string;
  description: string;
  /** Without the hidden ones. */
  parameters: Parameter[];
  repeatable: boolean;
  reset: Reset;
  /** The services that publish it, unless it was uploaded to one. */
  services: readonly string[];
  /** Only for a workflow or a metatask. */
  workflow?: WorkflowOutline;
}

export function describeTask(task: TaskDefinition, services: readonly string[]): TaskDescription {
  const { name, displayName, description, repeatable, taskReset: reset = 'closeEnvi' } = task;
  const mustBeGiven = inputsWithoutFallback(task);
  const parameters = visibleParameters(task).map(({ extra, ...parameter }) =>
    // A URI that is generated when it is not set is not required of a client.
    parameter.direction === 'input' && typeInfo(parameter.type).kind === 'uri'
      ? { ...parameter, required: mustBeGiven.includes(parameter.name) }
      : parameter,
  );
  const workflow = outlineOf(task);
  return { name, displayName, description, parameters, repeatable, reset, services, workflow };
}

function outlineOf(task: TaskDefinition): WorkflowOutline | undefined {
  let workflow: Workflow | undefined;
  try {
    workflow = workflowOf(task);
  } catch {
    // A metatask whose steps are malformed says so when it runs, and must not keep others out.
  }
  const textOnly = (value: unknown): string | undefined =>
    typeof value === 'string' ? value : undefined;
  return (
    workflow && {
      nodes: workflow.nodes
        .filter(({ type }) => type !== 'comment')
        .map(({ id, type, display_name, task_name }) => ({
          id,
          type,
          display_name: textOnly(display_name),
          task_name: textOnly(task_name),
        })),
      edges: workflow.edges.map(({ from, from_parameters, to, to_parameters }) => ({
        from,
        from_parameters,
        to,
        to_parameters,
      })),
    }
  );
}

/** A parameter's type as the ENVI Services Engine writes it: `DOUBLE[3,*]`, `GPLong`. */
export function dataTypeOf({ type, dimensions = ['*'], declaredType }: Parameter): string {
  if (declaredType?.startsWith('GP')) return declaredType;
  const { element, isArray } = typeInfo(type);
  return isArray ? element + formatDimensions(dimensions) : element;
}

function inputsWithoutFallback(task: TaskDefinition): string[] {
  try {
    checkInputs(task, {});
    return [];
  } catch (error) {
    if (!(error instanceof ParameterError)) throw error;
    return error.faults.map(({ parameter }) => parameter);
  }
}
