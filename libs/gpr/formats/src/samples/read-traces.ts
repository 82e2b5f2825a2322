import type { TraceBlock } from '@gpr/core';
import { Workspace } from '@gpr/kernels';
import type { ByteSource } from '../bytes/byte-source';
import { decodeRows, orderBytes, sampleTypes, tracesPerBlock, type Layout } from './layout';
import { readAhead } from './read-ahead';

/** A range of traces to read, already checked against the profile. */
export interface TraceRange {
  samples: number;
  firstTrace: number;
  traces: number;
  signal?: AbortSignal | undefined;
}

/** Bounds a read where other channels or headers lie between the traces. */
const MAX_READ_BYTES = 4 << 20;

/** Reads a file that is stored trace after trace, straight into the kernels' memory. */
export async function* readTraces(
  bytes: ByteSource,
  layout: Layout,
  range: TraceRange,
): AsyncGenerator<TraceBlock> {
  const { samples, signal } = range;
  const { offset, rowStride: stride, markerSamples = 0 } = layout;
  const fitting = Math.ceil(MAX_READ_BYTES / stride);
  const blockTraces = Math.max(1, Math.min(tracesPerBlock(samples), fitting, range.traces));
  const storedBytes = (traces: number): number =>
    (traces - 1) * stride + samples * sampleTypes[layout.type].bytes;

  const workspace = new Workspace();
  const stored = [0, 1].map(() => workspace.allocate(storedBytes(blockTraces)));
  const decoded = [0, 1].map(() => workspace.allocate(blockTraces * samples * 4));

  const spans = readAhead(range, blockTraces, ({ firstTrace, traces, slot }) => {
    const into = workspace.bytes(stored[slot]!, storedBytes(traces));
    return bytes.read(into, offset + firstTrace * stride, signal);
  });
  for await (const { firstTrace, traces, slot } of spans) {
    const [from, to] = [stored[slot]!, decoded[slot]!];
    orderBytes(workspace, layout, from, storedBytes(traces));
    decodeRows(workspace, layout, { from, stride, to, rows: traces, length: samples });
    const data = workspace.floats(to, traces * samples);
    if (markerSamples > 0 && markerSamples < samples) hideMarkers(data, samples, markerSamples);
    yield { firstTrace, traces, data };
  }
}

function hideMarkers(data: Float32Array, samples: number, markers: number): void {
  for (let start = 0; start < data.length; start += samples) {
    for (let i = 0; i < markers; i++) data[start + i] = data[start + markers]!;
  }
}
