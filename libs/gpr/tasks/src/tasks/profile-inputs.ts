import type { Raster } from '@ese/types';
import { GprError } from '@gpr/core';
import type { InputsOf, TaskContext } from '@tasks/registry';
import { LazyProfile } from '../profiles/lazy-profile';
import { readingOf, type Reading } from '../profiles/reading';

/** The inputs of a task that works on one profile, from a file or from an earlier task. */
export const profileInputs = {
  input_raster: { type: 'ENVIRASTER', description: 'The profile, as another task gives it.' },
  input_location: { type: 'ENVIURI', description: 'Or the radar file to read.' },
} as const;

/** Likewise for a task that works on several. */
export const profilesInputs = {
  input_rasters: {
    type: 'ENVIRASTERARRAY',
    description: 'The profiles, as other tasks give them.',
  },
  gpr_files: { type: 'ENVIURIARRAY', description: 'Or the radar files to read.' },
} as const;

export function inputProfile(
  inputs: InputsOf<typeof profileInputs> & Reading,
  context: TaskContext,
): Promise<LazyProfile> {
  const { input_location, input_raster } = inputs;
  return open(either({ input_location, input_raster }), inputs, context);
}

export async function inputProfiles(
  inputs: InputsOf<typeof profilesInputs> & Reading,
  context: TaskContext,
): Promise<LazyProfile[]> {
  const { gpr_files, input_rasters } = inputs;
  const profiles: LazyProfile[] = [];
  for (const origin of either({ gpr_files, input_rasters })) {
    profiles.push(await open(origin, inputs, context));
  }
  return profiles;
}

/** The value of whichever of two inputs is set. */
export function either<Inputs extends object>(inputs: Inputs): NonNullable<Inputs[keyof Inputs]> {
  const [value, ...others] = Object.values(inputs).filter((one) => one !== undefined) as unknown[];
  if (value !== undefined && others.length === 0) return value as NonNullable<Inputs[keyof Inputs]>;
  const fault = value === undefined ? 'but neither is set' : 'not both';
  throw new GprError('bad-parameter', `It needs ${Object.keys(inputs).join(' or ')}, ${fault}.`);
}

async function open(
  origin: string | Raster,
  inputs: Reading,
  context: TaskContext,
): Promise<LazyProfile> {
  const reading = readingOf(inputs);
  const profile = await (typeof origin === 'string'
    ? LazyProfile.open({ origin, reading, steps: [] }, context)
    : LazyProfile.of(origin, reading, context));
  return warned(profile, context);
}

const warnedOf = new WeakSet<LazyProfile>();

/** Passes a profile's warnings on, but for those of its `inputs`, and once however many tasks use it. */
export function warned(
  profile: LazyProfile,
  context: TaskContext,
  inputs: readonly LazyProfile[] = [],
): LazyProfile {
  if (!warnedOf.has(profile)) {
    const known = new Set(inputs.flatMap(({ source }) => source.warnings));
    const fresh = profile.source.warnings.filter((warning) => !known.has(warning));
    warnOf(profile, fresh, context);
  }
  warnedOf.add(profile);
  return profile;
}

export function warnOf(
  { name }: LazyProfile,
  warnings: readonly string[],
  context: TaskContext,
): void {
  for (const warning of warnings) context.warn(name ? `${name}: ${warning}` : warning);
}
