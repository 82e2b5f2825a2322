import { open } from 'node:fs/promises';
import type { ServerResponse } from 'node:http';
import { basename } from 'node:path';
import { Refusal } from './http';

const MAX_BYTES = 256 * 2 ** 20;

/**
 * Sends parts of a file end to end. `list` is each one's offset and length: `0_512,8192_512`.
 * One request thus brings the scattered traces of a whole draft picture.
 */
export async function sendSpans(
  response: ServerResponse,
  path: string,
  list: string,
): Promise<void> {
  const spans = list.split(',').map((span) => span.split('_').map(Number) as [number, number]);
  const total = spans.reduce((sum, [, length]) => sum + length, 0);
  if (total > MAX_BYTES) throw new Refusal(400, `That is over ${MAX_BYTES / 2 ** 20} MB at once.`);
  const changed = new Refusal(409, `${basename(path)}: It has changed or gone. Open it again.`);
  const file = await open(path).catch(() => Promise.reject(changed));
  try {
    const bytes = Buffer.allocUnsafe(total);
    let filled = 0;
    await Promise.all(
      spans.map(async ([offset, length]) => {
        const { bytesRead } = await file.read(bytes, (filled += length) - length, length, offset);
        if (bytesRead < length) throw changed;
      }),
    );
    response.writeHead(200, {
      'content-type': 'application/octet-stream',
      'content-length': total,
    });
    response.end(bytes);
  } finally {
    await file.close();
  }
}
