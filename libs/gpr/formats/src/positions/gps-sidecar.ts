import { GprError, type Profile } from '@gpr/core';
import type { FileRef } from '../bytes/byte-source';
import { foldName, stemOf } from '../bytes/names';
import { MAX_LIST_BYTES } from '../bytes/read-whole';
import type { Reading } from '../opening/reading';
import { decodeText } from '../text/decode-text';
import { countOf } from '../text/numbers';
import type { FixList } from './fix-list';

const MAX_ZIP_ENTRIES = 10_000;

/** The fixes and the date in the GPS file that an instrument put beside a profile. */
export async function readGpsSidecar(
  reading: Reading,
  file: FileRef | undefined,
  parse: (text: string) => FixList,
): Promise<Pick<Profile, 'gpsFixes' | 'recordedAt'>> {
  if (reading.options.gps) return {};
  const found = await reading.optional(file, async (bytes, name) => {
    const list = parse(await gpsText(bytes, name, reading.data.name));
    return { gpsFixes: list.finish(name, reading.warn), recordedAt: list.date };
  });
  return found ?? {};
}

/** The text of a GPS file. A ZIP such as a `.GPZ` may hold many lines', and gives the profile's. */
export async function gpsText(bytes: Uint8Array, file: string, profile: string): Promise<string> {
  if (String.fromCharCode(...bytes.subarray(0, 4)) !== 'PK\x03\x04') return decodeText(bytes);
  const entries = Object.entries(await unzipGpsFiles(bytes, file));
  const isOwn = (path: string): boolean =>
    foldName(stemOf(path.replace(/.*[/\\]/, ''))) === foldName(stemOf(profile));
  const chosen = entries.length === 1 ? entries : entries.filter(([path]) => isOwn(path));
  if (chosen.length === 1) return decodeText(chosen[0]![1]);
  const message =
    `It holds ${countOf(entries.length, 'GPS file')}, and not just one for ${profile}. ` +
    'Unpack it, and give the right one with --gps.';
  throw new GprError('bad-file', message, { file });
}

async function unzipGpsFiles(bytes: Uint8Array, file: string): Promise<Record<string, Uint8Array>> {
  const { unzipSync } = await import('fflate');
  let [entries, unpacked] = [0, 0];
  const filter = ({ name, originalSize }: { name: string; originalSize: number }): boolean => {
    const wanted = /\.gp[2s]$/i.test(name);
    if (wanted) unpacked += originalSize;
    if (++entries <= MAX_ZIP_ENTRIES && unpacked <= MAX_LIST_BYTES) return wanted;
    const limit = `${MAX_LIST_BYTES / 2 ** 20} MB in ${MAX_ZIP_ENTRIES} entries`;
    throw new GprError('over-limit', `Unpacked, it is over the limit of ${limit}.`, { file });
  };
  try {
    return unzipSync(bytes, { filter });
  } catch (cause) {
    if (cause instanceof GprError) throw cause;
    throw new GprError('bad-file', 'This ZIP archive is damaged.', { file, cause });
  }
}
