import { writeProfile } from '@gpr/formats';
import type { InputsOf, OutputsOf, TaskContext } from '@tasks/registry';
import { LazyProfile } from '../profiles/lazy-profile';
import { outputFile, overwrite, runOptions } from './writing';

const IN_MEMORY = '*';

/** The inputs of a task whose result is a profile. */
export const destination = {
  output_location: {
    type: 'ENVIVIRTUALIZABLEURI',
    required: true,
    autoExtension: '.bin',
    description:
      'The file to write; its extension chooses the format. * writes none, as in a workflow.',
  },
  overwrite,
} as const;

export const profileOutputs = {
  output_raster: {
    type: 'ENVIRASTER',
    required: true,
    uriParam: 'output_location',
    description: 'The result.',
  },
  output_file: { ...outputFile, required: false },
} as const;

/** Writes a profile where the inputs say, if anywhere, and gives it as a task's outputs. */
export async function deliver(
  profile: LazyProfile,
  { output_location: path, overwrite }: InputsOf<typeof destination>,
  context: TaskContext,
): Promise<OutputsOf<typeof profileOutputs>> {
  if (path === IN_MEMORY) return { output_raster: profile.toRaster() };
  const saved = await save(profile, path, overwrite, context);
  return { output_raster: saved.toRaster(), output_file: path };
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
