import { GprError } from '@gpr/core';
import { openExisting, pathOf, readBytes, type FileRef } from './byte-source';

const MEGABYTE = 2 ** 20;
export const MAX_HEADER_BYTES = MEGABYTE;
/** The limit for files of positions, marks or layers. */
export const MAX_LIST_BYTES = 256 * MEGABYTE;

/** All of a file, unless it is over a limit. */
export async function readWhole(file: FileRef, maxBytes: number): Promise<Uint8Array> {
  const source = await openExisting(file);
  try {
    if (source.size <= maxBytes) return await readBytes(source, 0, source.size);
    throw new GprError(
      'over-limit',
      `At ${Math.ceil(source.size / MEGABYTE)} MB it is over the limit of ` +
        `${maxBytes / MEGABYTE} MB for a file of its kind. Check that it is the right file.`,
      { file: pathOf(file) },
    );
  } finally {
    await source.close();
  }
}
