import { autoRecipe } from '@gpr/filters';
import type { TaskDefinition } from '@tasks/registry';
import { LazyProfile } from '../profiles/lazy-profile';
import { readingInputs } from '../profiles/reading';
import {
  inputProfile,
  inputProfiles,
  profileInputs,
  profilesInputs,
  warned,
} from './profile-inputs';
import { deliver, destination, profileOutputs } from './profile-outputs';
import { radarTask } from './radar-task';

/** The tasks that give a profile, but are no single step. */
export function profileTasks(): TaskDefinition[] {
  return [
    radarTask('File', {
      name: 'convert_profile',
      description: 'Writes a profile in another format.',
      inputs: { ...profileInputs, ...destination, ...readingInputs },
      outputs: profileOutputs,
      run: async (inputs, context) => deliver(await inputProfile(inputs, context), inputs, context),
    }),

    radarTask('File', {
      name: 'join_profiles',
      description: 'Joins profiles end to end. Each trace keeps its position and marks.',
      inputs: { ...profilesInputs, ...destination, ...readingInputs },
      outputs: profileOutputs,
      async run(inputs, context) {
        const parts = await inputProfiles(inputs, context);
        return deliver(warned(LazyProfile.join(parts), context, parts), inputs, context);
      },
    }),

    radarTask('Filter', {
      name: 'auto_filter',
      description: 'Runs the steps that gpr process --recipe auto chooses for a first look.',
      inputs: { ...profileInputs, ...destination, ...readingInputs },
      outputs: profileOutputs,
      async run(inputs, context) {
        const input = await inputProfile(inputs, context);
        const steps = await autoRecipe(input.source, { signal: context.signal });
        return deliver(
          warned(await input.apply(steps, context), context, [input]),
          inputs,
          context,
        );
      },
    }),
  ];
}
