import type { StepCall } from '@gpr/core';
import { checkValues, findParameter, isRecord, type Parameter } from '@tasks/validate';
import type { Step } from '../declare/define-step';
import { refusal } from '../declare/limits';
import { findStep } from '../step-list';

const EXAMPLE = '{ "step": "dc_removal", "parameters": { "start_sample": "65%" } }';

/**
 * Checks a list of steps from outside, such as parsed JSON, as far as that is possible without a
 * profile. Names come back in snake case. A table may still be the name of the file that holds it.
 */
export function checkRecipe(recipe: unknown): StepCall[] {
  if (!Array.isArray(recipe)) throw refusal(`A recipe is a list of steps, such as [${EXAMPLE}].`);
  return recipe.map((entry: unknown, index) => {
    const { step, parameters = {}, ...others } = isRecord(entry) ? entry : {};
    if (typeof step !== 'string' || !isRecord(parameters) || Object.keys(others).length > 0) {
      throw refusal(`Step ${index + 1} of the recipe must have the form ${EXAMPLE}.`);
    }
    return checkCall(findStep(step), parameters);
  });
}

export function checkCall(step: Step, given: Readonly<Record<string, unknown>>): StepCall {
  const namingFiles = Object.entries(given)
    .filter(([, value]) => typeof value === 'string')
    .map(([name]) => findParameter(step.parameters, name));
  const parameters = step.parameters.map((parameter) =>
    isTable(parameter) && namingFiles.includes(parameter)
      ? { ...parameter, type: 'STRING', dimensions: undefined }
      : { ...parameter, default: undefined },
  );
  return { step: step.name, parameters: checkValues(step.name, parameters, given) };
}

export function isTable(parameter: Parameter): boolean {
  return parameter.type === 'DOUBLEARRAY';
}
