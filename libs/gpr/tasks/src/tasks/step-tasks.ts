import { steps, type Step } from '@gpr/filters';
import { writeProfile } from '@gpr/formats';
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

function stepTask({ name, summary, parameters }: Step): TaskDefinition {
  const own: object = Object.fromEntries(parameters.map((one) => [one.name, one]));
  return radarTask('Filter', {
    name,
    description: summary,
    inputs: { ...profileInputs, ...own, ...destination, ...readingInputs },
    outputs,
    async run(inputs, context) {
      const given = Object.entries(inputs as Values).filter(([key]) => Object.hasOwn(own, key));
      const input = await inputProfile(inputs, context);
      const call = { step: name, parameters: Object.fromEntries(given) };
      const result = warned(await input.apply([call], context), context, input);
      const path = inputs.output_location;
      if (path === IN_MEMORY) return { output_raster: result.toRaster() };
      const saved = await save(result, path, inputs.overwrite, context);
      return { output_raster: saved.toRaster(), output_file: path };
    },
  });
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
