import { GprError, type ProfileSource, type RunOptions } from '@gpr/core';
import { extensionOf, stemOf } from '../bytes/names';
import type { ByteSink, Writer } from '../formats/format';
import { formats } from '../formats/list';
import { profileFault, profileFields } from '../sidecar/profile-shape';
import { formatSidecar, SIDECAR_SUFFIX } from '../sidecar/sidecar';

const writers = formats.flatMap((format) => format.writers ?? []);

/** The extensions that a profile can be written with, in lower case and with their dot. */
export const writableExtensions: readonly string[] = writers.map(({ extension }) => extension);

export function findWriter(path: string): Writer | undefined {
  return writers.find(({ extension }) => extension === extensionOf(path));
}

export function requireWriter(path: string): Writer {
  const writer = findWriter(path);
  if (writer) return writer;
  const message = `The extension chooses the format. Use one of ${writableExtensions.join(', ')}.`;
  throw new GprError('bad-parameter', message, { file: path });
}

/**
 * Every file that an output may occupy: itself, then for a profile its header, GPS and marker
 * files and its sidecar. Any other output, such as a figure, is just itself.
 */
export function outputFiles(path: string): string[] {
  const writer = findWriter(path);
  if (!writer) return [path];
  const companions = writer.companionExtensions.map((extension) => companionPath(path, extension));
  return [path, ...companions, path + SIDECAR_SUFFIX];
}

/** Writes the data to a sink, and returns the texts that go beside it, by path. */
export async function writeOutput(
  path: string,
  source: ProfileSource,
  sink: ByteSink,
  options: RunOptions,
): Promise<{ texts: Map<string, string>; warnings: readonly string[] }> {
  // Its sidecar would be taken for damaged, and all that it holds be lost.
  const fault = profileFault(profileFields(source.profile));
  if (fault !== undefined) {
    const message = `The profile cannot be written: ${fault}. Numbers must be finite, and lists sorted by trace.`;
    throw new GprError('bad-parameter', message, { file: path });
  }
  const written = await requireWriter(path).write(source, sink, options);
  const texts = new Map<string, string>();
  for (const [extension, text] of Object.entries(written.companions ?? {})) {
    if (text !== undefined) texts.set(companionPath(path, extension), text);
  }
  texts.set(path + SIDECAR_SUFFIX, formatSidecar(source.profile, written.amplitudeScale));
  return { texts, warnings: written.warnings ?? [] };
}

/** In the case of the data file's extension, since other programs look for `A.HD` by `A.DT1`. */
function companionPath(path: string, extension: string): string {
  const upper = path.endsWith(extensionOf(path).toUpperCase());
  return stemOf(path) + (upper ? extension.toUpperCase() : extension);
}
