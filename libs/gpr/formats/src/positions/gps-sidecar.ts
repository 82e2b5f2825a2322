import { GprError, type Profile } from '@gpr/core';
import type { FileRef } from '../bytes/byte-source';
import { MAX_LIST_BYTES } from '../bytes/read-whole';
import type { Reading } from '../opening/reading';
import { decodeText } from '../text/decode-text';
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
    const list = parse(await gpsText(bytes, name));
    return { gpsFixes: list.finish(name, reading.warn), recordedAt: list.date };
  });
  return found ?? {};
}

/** The text of a GPS file; of a ZIP such as a `.GPZ`, that of all its entries. */
export async function gpsText(bytes: Uint8Array, file: string): Promise<string> {
  if (String.fromCharCode(...bytes.subarray(0, 4)) !== 'PK\x03\x04') return decodeText(bytes);
  const { unzipSync } = await import('fflate');
  let [entries, unpacked] = [0, 0];
  const filter = ({ originalSize }: { originalSize: number }): boolean => {
    unpacked += originalSize;
    if (++entries <= MAX_ZIP_ENTRIES && unpacked <= MAX_LIST_BYTES) return true;
    const limit = `${MAX_LIST_BYTES / 2 ** 20} MB in ${MAX_ZIP_ENTRIES} entries`;
    throw new GprError('over-limit', `Unpacked, it is over the limit of ${limit}.`, { file });
  };
  try {
    return Object.values(unzipSync(bytes, { filter })).map(decodeText).join('\n');
  } catch (cause) {
    if (cause instanceof GprError) throw cause;
    throw new GprError('bad-file', 'This ZIP archive is damaged.', { file, cause });
  }
}
