import { checkInputs, visibleParameters, type TaskDefinition } from '@tasks/registry';
import { formatDimensions, ParameterError, typeInfo, type Parameter } from '@tasks/validate';
import type { Reset } from './job';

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
  return { name, displayName, description, parameters, repeatable, reset, services };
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
