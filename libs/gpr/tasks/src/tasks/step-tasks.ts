import { GprError, type StepCall } from '@gpr/core';
import { steps, type Step } from '@gpr/filters';
import { readText } from '@gpr/formats';
import type { TaskDefinition, Values } from '@tasks/registry';
import { readingInputs } from '../profiles/reading';
import { inputProfile, profileInputs, warned } from './profile-inputs';
import { deliver, destination, profileOutputs } from './profile-outputs';
import { radarTask } from './radar-task';

/** A task for each step, from its declaration alone. */
export function stepTasks(): TaskDefinition[] {
  return steps.map(stepTask);
}

function stepTask(step: Step): TaskDefinition {
  const { name, summary, parameters } = step;
  const own: object = Object.fromEntries(parameters.map((one) => [one.name, one]));
  return radarTask('Filter', {
    name,
    description: summary,
    inputs: { ...profileInputs, ...own, ...tableFiles(step), ...destination, ...readingInputs },
    outputs: profileOutputs,
    async run(inputs, context) {
      const input = await inputProfile(inputs, context);
      const result = await input.apply(await callsOf(step, inputs), context);
      return deliver(warned(result, context, [input]), inputs, context);
    },
  });
}

/** A table such as `elevations` may instead come as `elevations_file`, which the host can vet. */
function tableFiles({ parameters }: Step): object {
  const tables = parameters.filter(({ type }) => type === 'DOUBLEARRAY');
  const file = { type: 'ENVIURI', description: 'Or a text file of that table.' };
  return Object.fromEntries(tables.map(({ name }) => [`${name}_file`, file]));
}

async function callsOf(step: Step, inputs: Values): Promise<StepCall[]> {
  const parameters: Values = {};
  let namesFile = false;
  for (const { name } of step.parameters) {
    const [value, file] = [inputs[name], inputs[`${name}_file`]];
    if (value !== undefined && file !== undefined) {
      throw new GprError('bad-parameter', `Give ${name} or ${name}_file, not both.`);
    }
    if ((value ?? file) !== undefined) parameters[name] = value ?? file;
    namesFile ||= file !== undefined;
  }
  const calls = [{ step: step.name, parameters }];
  return namesFile ? (await import('@gpr/batch')).withTables(calls, readText) : calls;
}
