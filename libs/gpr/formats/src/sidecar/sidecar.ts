import { GprError, type Profile } from '@gpr/core';
import { profileFault, profileFields } from './profile-shape';

/** Follows a data file's whole name: `line7.bin.gpr.json`. */
export const SIDECAR_SUFFIX = '.gpr.json';
const FORMAT_VERSION = 1;

/** The text of a sidecar: the profile's fields beside the format's version, one to a line. */
export function formatSidecar(profile: Profile, amplitudeScale?: number): string {
  const fields = Object.entries<unknown>({
    formatVersion: FORMAT_VERSION,
    ...profileFields(profile),
    amplitudeScale,
  })
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => `  ${JSON.stringify(key)}: ${JSON.stringify(value)}`);
  return `{\n${fields.join(',\n')}\n}\n`;
}

/** The profile in a sidecar's text. One from a later version of the format is `unsupported`. */
export function parseSidecar(text: string, file: string): Profile {
  const damaged = (cause: string): GprError =>
    new GprError('bad-file', `This sidecar is damaged: ${cause}.`, { file });
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch {
    throw damaged('it is not JSON');
  }
  const { formatVersion, ...fields } = { ...(json as Record<string, unknown>) };
  if (typeof formatVersion !== 'number') throw damaged('it has no formatVersion');
  if (formatVersion > FORMAT_VERSION) {
    throw new GprError(
      'unsupported',
      `This sidecar has format version ${formatVersion}, and only ${FORMAT_VERSION} is known. ` +
        'Update gpr to read it.',
      { file },
    );
  }
  const profile = profileFields(fields);
  const fault = profileFault(profile);
  if (fault !== undefined) throw damaged(fault);
  return profile as unknown as Profile;
}
