import { open } from 'node:fs/promises';

/** The last `bytes` of a log; empty if nothing was logged yet. */
export async function readLogTail(path: string, bytes = 256 * 1024): Promise<string> {
  const file = await open(path).catch(() => undefined);
  if (!file) return '';
  try {
    const { size } = await file.stat();
    const tail = Buffer.alloc(Math.min(size, bytes));
    await file.read(tail, 0, tail.length, size - tail.length);
    return tail.toString();
  } finally {
    await file.close();
  }
}
