import type { ProfileSource, RunOptions, TraceBlock } from '@gpr/core';
import { handledLater } from '../samples/read-ahead';

/**
 * Hands every block of a source to `write`, whose promise is left to run while the next block is
 * computed and is awaited before that one is handed over.
 */
export async function pump(
  source: ProfileSource,
  { signal, onProgress }: RunOptions,
  write: (block: TraceBlock) => Promise<unknown>,
): Promise<void> {
  const total = source.profile.traces;
  let writing: Promise<unknown> | undefined;
  let done = 0;
  try {
    for await (const block of source.blocks({ signal })) {
      await writing;
      signal?.throwIfAborted();
      writing = handledLater(write(block));
      done += block.traces;
      onProgress?.({ done, total });
    }
  } catch (error) {
    await writing?.catch(() => undefined);
    throw error;
  }
  await writing;
  if (done !== total) throw new Error(`The source gave ${done} of its ${total} traces.`);
}
