import { GprError } from '@gpr/core';
import type { InputsOf, TaskContext } from '@tasks/registry';
import { LazyProfile } from '../profiles/lazy-profile';
import { readingOf, type Reading } from '../profiles/reading';

/** The inputs of a task that works on one profile, from a file or from an earlier task. */
export const profileInputs = {
  input_raster: { type: 'ENVIRASTER', description: 'The profile, as another task gives it.' },
  input_location: { type: 'ENVIURI', description: 'Or the radar file to read.' },
} as const;

export async function inputProfile(
  inputs: InputsOf<typeof profileInputs> & Reading,
  context: TaskContext,
): Promise<LazyProfile> {
  const { input_raster, input_location } = inputs;
  const reading = readingOf(inputs);
  if (input_raster && input_location === undefined) {
    return warned(await LazyProfile.of(input_raster, reading, context), context);
  }
  if (input_raster || input_location === undefined) {
    const fault = input_raster ? 'not both' : 'but neither is set';
    throw new GprError('bad-parameter', `It needs input_location or input_raster, ${fault}.`);
  }
  return warned(
    await LazyProfile.open({ origin: input_location, reading, steps: [] }, context),
    context,
  );
}

const warnedOf = new WeakSet<LazyProfile>();

/** Passes a profile's warnings on, but for those it had `before`, and once however many tasks use it. */
export function warned(
  profile: LazyProfile,
  context: TaskContext,
  before?: LazyProfile,
): LazyProfile {
  if (!warnedOf.has(profile)) {
    const { origin } = profile.derivation;
    for (const warning of profile.source.warnings.slice(before?.source.warnings.length)) {
      context.warn(typeof origin === 'string' ? `${origin}: ${warning}` : warning);
    }
  }
  warnedOf.add(profile);
  return profile;
}
