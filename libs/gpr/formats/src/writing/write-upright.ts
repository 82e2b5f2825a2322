import type { ProfileSource, RunOptions } from '@gpr/core';
import { Workspace } from '@gpr/kernels';
import type { ByteSink } from '../formats/format';
import { pump } from './pump';

/** A tile costs one write for each sample. Past this, touching new memory costs more than it saves. */
const TILE_VALUES = 4 << 20;
/** Traces are turned a few at a time, so that the copy of them is still in the fastest cache. */
const BATCH_VALUES = 1 << 16;
const FLOATS_IN_A_CACHE_LINE = 16;

/** Writes float32 with one row per sample, by turning as many traces as fit in a tile. */
export async function writeUpright(
  source: ProfileSource,
  sink: ByteSink,
  options: RunOptions,
): Promise<void> {
  const { samples, traces } = source.profile;
  const tileTraces = Math.min(traces, Math.floor(TILE_VALUES / samples));
  const batchTraces = Math.ceil(BATCH_VALUES / samples);
  // A stride that is a power of two would put a whole column in one set of the cache.
  const stride = (tileTraces + (tileTraces % 64 === 0 ? FLOATS_IN_A_CACHE_LINE : 0)) * 4;
  const workspace = new Workspace();
  const batch = workspace.allocate(batchTraces * samples * 4);
  const tile = workspace.allocate(samples * stride);

  // The last row goes first, so that the file grows once and not with every write.
  async function writeTile(firstTrace: number, width: number): Promise<void> {
    for (let row = samples - 1; row >= 0; row--) {
      await sink.write(
        workspace.bytes(tile + row * stride, width * 4),
        (row * traces + firstTrace) * 4,
      );
    }
  }

  await pump(source, options, async (block) => {
    for (let done = 0; done < block.traces;) {
      const column = (block.firstTrace + done) % tileTraces;
      const count = Math.min(batchTraces, block.traces - done, tileTraces - column);
      const values = block.data.subarray(done * samples, (done + count) * samples);
      workspace.floats(batch, values.length).set(values);
      workspace.kernels.transpose(batch, samples * 4, tile + column * 4, stride, count, samples);
      done += count;
      const [width, end] = [column + count, block.firstTrace + done];
      if (width === tileTraces || end === traces) await writeTile(end - width, width);
    }
  });
}
