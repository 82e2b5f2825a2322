import type { ProfileSource, RunOptions } from '@gpr/core';
import type { ByteSink } from '../formats/format';
import { handledLater } from '../samples/read-ahead';
import { pump } from './pump';
import { UprightTile } from './upright-tile';

const WRITES_AT_ONCE = 1024;

/** Writes float32 with one row per sample. Pages go out while the next traces are turned. */
export async function writeUpright(
  source: ProfileSource,
  sink: ByteSink,
  options: RunOptions,
): Promise<void> {
  const { samples } = source.profile;
  const tile = new UprightTile(samples, source.profile.traces);
  let writes: Promise<void>[] = [];

  async function finishWrites(): Promise<void> {
    await Promise.all(writes);
    writes = [];
  }

  async function writePages(): Promise<void> {
    await finishWrites();
    for (const [bytes, offset] of tile.fullPages()) {
      writes.push(handledLater(sink.write(bytes, offset)));
      if (writes.length === WRITES_AT_ONCE) await finishWrites();
    }
  }

  try {
    await pump(source, options, async ({ data, traces }) => {
      for (let done = 0; done < traces;) {
        done += tile.take(data.subarray(done * samples, traces * samples));
        if (tile.isDue) await writePages();
      }
    });
    await finishWrites();
  } finally {
    // The file may be closed next, so nothing may still be writing to it.
    await Promise.allSettled(writes);
  }
}
