import { collect, GprError, type Radargram, type RunOptions } from '@gpr/core';
import { join } from 'node:path';
import { MAX_LIST_BYTES, readWhole } from '../bytes/read-whole';
import { profileNames } from '../opening/identify';
import { openProfileIn, type ProfileFile } from '../opening/open-profile-in';
import type { OpenOptions } from '../opening/options';
import { decodeText } from '../text/decode-text';
import { listNames } from './disk-folder';
import { fileAt } from './file-at';

/** The most values that Node 20 allows a typed array. */
const MAX_VALUES = 2 ** 32 - 1;

/**
 * Opens a radar file of any known format, by the path or URL of its data or of its header.
 * Traces are read on demand, in bounded memory.
 *
 * @example
 * const source = await openProfile('line7.rd3');
 * for await (const { data } of source.blocks()) console.log(data.length);
 * await source.close();
 */
export async function openProfile(path: string, options: OpenOptions = {}): Promise<ProfileFile> {
  const { folder, name } = fileAt(path, options.signal);
  const [header, gps] = [options.header, options.gps].map((other) =>
    other === undefined ? undefined : fileAt(other, options.signal),
  );
  return openProfileIn(folder, name, { ...options, header, gps });
}

export interface ReadRadargramOptions extends OpenOptions, RunOptions {
  /** Is told each thing that is suspect about the file. */
  onWarning?: (warning: string) => void;
}

/**
 * Reads a whole radar file into memory.
 *
 * @example
 * const { data, samples, traces, sampleIntervalNs } = await readRadargram('line7.rd3');
 */
export async function readRadargram(
  path: string,
  options: ReadRadargramOptions = {},
): Promise<Radargram> {
  const source = await openProfile(path, options);
  try {
    for (const warning of source.warnings) options.onWarning?.(warning);
    if (source.profile.samples * source.profile.traces > MAX_VALUES) {
      const message = `It has over ${MAX_VALUES} values, too many for one array. Use openProfile.`;
      throw new GprError('over-limit', message, { file: source.files[0] });
    }
    return await collect(source, options);
  } finally {
    await source.close();
  }
}

/** All of a file of up to 256 MB, such as a layer or a track. */
export async function readFileBytes(path: string): Promise<Uint8Array> {
  return readWhole(fileAt(path), MAX_LIST_BYTES);
}

/** The paths of the profiles in a folder, in natural order, without their headers and sidecars. */
export function listProfiles(folder: string): string[] {
  const names = listNames(folder);
  if (names) return profileNames(names).map((name) => join(folder, name));
  throw new GprError('bad-file', 'This folder cannot be listed. Check the path.', { file: folder });
}

/** The text of a file of up to 256 MB, in whatever encoding it has. */
export async function readText(path: string): Promise<string> {
  return decodeText(await readFileBytes(path));
}
