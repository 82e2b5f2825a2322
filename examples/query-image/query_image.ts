// From this folder: gpr task run MyQueryImage filename=figure.png
// The task file's "keyword" entries turn HAS_PALETTE and TYPE into PALETTE_EXISTS and FORMAT.

import type { TaskContext, Values } from '@tasks/registry';
import { readFile } from 'node:fs/promises';

const PNG_SIGNATURE = '89504e470d0a1a0a';
const PALETTE = 3;
/** By PNG colour type: grey, RGB, palette, grey with alpha, RGBA. */
const channels: Record<number, number> = { 0: 1, 2: 3, [PALETTE]: 1, 4: 2, 6: 4 };

export default async function queryImage(
  { FILENAME }: { FILENAME: string },
  context: TaskContext,
): Promise<Values> {
  // On a server, this keeps the caller inside the data folders.
  const bytes = await readFile(await context.resolveUri(FILENAME, 'read'));
  if (bytes.toString('hex', 0, 8) !== PNG_SIGNATURE) return { SUPPORTED: false };
  const colorType = bytes.readUInt8(25);
  return {
    SUPPORTED: true,
    CHANNELS: channels[colorType],
    DIMENSIONS: [bytes.readUInt32BE(16), bytes.readUInt32BE(20)],
    HAS_PALETTE: colorType === PALETTE,
    TYPE: 'PNG',
  };
}
