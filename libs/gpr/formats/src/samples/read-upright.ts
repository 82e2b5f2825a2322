import type { TraceBlock } from '@gpr/core';
import { Workspace } from '@gpr/kernels';
import type { ByteSource } from '../bytes/byte-source';
import { decodeRows, orderBytes, sampleTypes, tracesPerBlock, type Layout } from './layout';
import type { TraceRange } from './read-traces';

/** A tile costs one read for each sample, so it is far larger than a block. */
const TILE_BYTES = 8 << 20;
const READS_AT_ONCE = 64;

/** Reads a file that is stored one row per sample: a tile of columns at a time, turned in blocks. */
export async function* readUpright(
  bytes: ByteSource,
  layout: Layout,
  range: TraceRange,
): AsyncGenerator<TraceBlock> {
  const { samples, signal } = range;
  const step = layout.upright?.step ?? 1;
  const width = sampleTypes[layout.type].bytes;
  const columnBytes = step * width;
  const tileTraces = Math.min(range.traces, Math.ceil(TILE_BYTES / samples / columnBytes));
  const blockTraces = Math.min(tileTraces, tracesPerBlock(samples * step));

  const workspace = new Workspace();
  const tile = workspace.allocate(samples * tileTraces * columnBytes);
  const rows = workspace.allocate(samples * blockTraces * step * 4);
  const turned = [0, 1].map(() => workspace.allocate(samples * blockTraces * step * 4));

  const loadTile = async (firstTrace: number, stride: number): Promise<void> => {
    const offset = layout.offset + firstTrace * columnBytes;
    const pieces = stride === layout.rowStride ? 1 : samples;
    // The last value's other bands may lie past the end of the file.
    const length = (samples / pieces) * stride - (columnBytes - width);
    for (let first = 0; first < pieces; first += READS_AT_ONCE) {
      signal?.throwIfAborted();
      const reads: Promise<void>[] = [];
      for (let row = first; row < Math.min(first + READS_AT_ONCE, pieces); row++) {
        const into = workspace.bytes(tile + row * stride, length);
        reads.push(bytes.read(into, offset + row * layout.rowStride, signal));
      }
      await Promise.all(reads);
    }
    orderBytes(workspace, layout, tile, samples * stride);
  };

  const end = range.firstTrace + range.traces;
  for (let tileStart = range.firstTrace; tileStart < end; tileStart += tileTraces) {
    const columns = Math.min(tileTraces, end - tileStart);
    const stride = columns * columnBytes;
    await loadTile(tileStart, stride);
    for (let column = 0; column < columns; column += blockTraces) {
      signal?.throwIfAborted();
      const traces = Math.min(blockTraces, columns - column);
      const [from, length] = [tile + column * columnBytes, traces * step];
      const to = turned.reverse()[0]!;
      decodeRows(workspace, layout, { from, stride, to: rows, rows: samples, length });
      workspace.kernels.transpose(rows, length * 4, to, samples * 4, samples, length);
      const data = keepEvery(step, workspace.floats(to, length * samples), samples);
      yield { firstTrace: tileStart + column, traces, data };
    }
  }
}

/** Drops the traces of the other bands from between the wanted ones. */
function keepEvery(step: number, data: Float32Array, samples: number): Float32Array {
  if (step === 1) return data;
  for (let to = samples; to * step < data.length; to += samples) {
    data.copyWithin(to, to * step, to * step + samples);
  }
  return data.subarray(0, data.length / step);
}
