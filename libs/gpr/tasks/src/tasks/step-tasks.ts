import { GprError, type StepCall } from '@gpr/core';
import { steps, type Step } from '@gpr/filters';
import { readText, writeProfile } from '@gpr/formats';
import type { TaskContext, TaskDefinition, Values } from '@tasks/registry';
import { LazyProfile } from '../profiles/lazy-profile';
import { readingInputs } from '../profiles/reading';
import { inputProfile, profileInputs, warned } from './profile-inputs';
import { radarTask } from './radar-task';
import { outputFile, overwrite, runOptions } from './writing';

const IN_MEMORY = '*';

const destination = {
  output_location: {
    type: 'ENVIVIRTUALIZABLEURI',
    required: true,
    autoExtension: '.bin',
    description:
      'The file to write; its extension chooses the format. * writes none, as in a workflow.',
  },
  overwrite,
} as const;

const outputs = {
  output_raster: {
    type: 'ENVIRASTER',
    required: true,
    uriParam: 'output_location',
    description: 'The result.',
  },
  output_file: { ...outputFile, required: false },
} as const;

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
    outputs,
    async run(inputs, context) {
      const input = await inputProfile(inputs, context);
      const result = warned(
        await input.apply(await callsOf(step, inputs), context),
        context,
        input,
      );
      const path = inputs.output_location;
      if (path === IN_MEMORY) return { output_raster: result.toRaster() };
      const saved = await save(result, path, inputs.overwrite, context);
      return { output_raster: saved.toRaster(), output_file: path };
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

/** Writes a profile, and returns what later tasks should read. */
async function save(
  profile: LazyProfile,
  path: string,
  overwrite: boolean,
  context: TaskContext,
): Promise<LazyProfile> {
  const options = { overwrite, inputs: profile.files, ...runOptions(context, 'Filtering') };
  if (/\.png$/i.test(path)) {
    await (await import('@gpr/render')).writeFigure(path, profile.source, options);
    return profile;
  }
  const { warnings } = await writeProfile(path, profile.source, options);
  warnings.forEach(context.warn);
  return LazyProfile.open({ origin: path, reading: {}, steps: [] }, context);
}
