import type { ProfileSource, RunOptions } from '@gpr/core';
import { Workspace } from '@gpr/kernels';
import type { ByteSink } from '../formats/format';
import { pump } from './pump';

/** A tile costs one write for each sample, so it is as large as memory allows. There are two. */
const TILE_BYTES = 16 << 20;
/** Traces are turned a few at a time, so that the copy of them is still in the fastest cache. */
const BATCH_VALUES = 1 << 16;
const WRITES_AT_ONCE = 1024;

/**
 * Writes float32 with one row per sample. Traces are turned into a tile; while it fills, the rows
 * of the tile before it go out at the same pace, so that writing overlaps computing.
 */
export async function writeUpright(
  source: ProfileSource,
  sink: ByteSink,
  options: RunOptions,
): Promise<void> {
  const { samples, traces } = source.profile;
  const tileTraces = Math.min(traces, Math.floor(TILE_BYTES / 4 / samples));
  const batchTraces = Math.ceil(BATCH_VALUES / samples);
  // A stride that is a power of two would put a whole column in one set of the cache.
  const stride = (tileTraces + (tileTraces % 64 === 0 ? 16 : 0)) * 4;
  const workspace = new Workspace();
  const batch = workspace.allocate(batchTraces * samples * 4);
  const [first, second] = [0, 1].map(() => workspace.allocate(samples * stride)) as [
    number,
    number,
  ];

  let filling = { address: first, firstTrace: 0, traces: 0, rowsWritten: 0 };
  let draining = { address: second, firstTrace: 0, traces: 0, rowsWritten: samples };

  /** Writes the full tile's rows, up to `end`. */
  const drain = async (end: number): Promise<void> => {
    while (draining.rowsWritten < end) {
      const writes: Promise<void>[] = [];
      while (draining.rowsWritten < end && writes.length < WRITES_AT_ONCE) {
        const row = draining.rowsWritten++;
        const bytes = workspace.bytes(draining.address + row * stride, draining.traces * 4);
        writes.push(sink.write(bytes, (row * traces + draining.firstTrace) * 4));
      }
      await Promise.all(writes);
    }
  };
  const swapTiles = async (): Promise<void> => {
    await drain(samples);
    const firstTrace = filling.firstTrace + filling.traces;
    [draining, filling] = [filling, { ...draining, firstTrace, traces: 0, rowsWritten: 0 }];
  };

  await pump(source, options, async (block) => {
    for (let done = 0; done < block.traces;) {
      if (filling.traces === tileTraces) await swapTiles();
      const count = Math.min(batchTraces, block.traces - done, tileTraces - filling.traces);
      const values = block.data.subarray(done * samples, (done + count) * samples);
      workspace.floats(batch, values.length).set(values);
      const to = filling.address + filling.traces * 4;
      workspace.kernels.transpose(batch, samples * 4, to, stride, count, samples);
      filling.traces += count;
      done += count;
    }
    const width = Math.min(tileTraces, traces - filling.firstTrace);
    await drain(Math.ceil((samples * filling.traces) / width));
  });
  await swapTiles();
  await drain(samples);
}
