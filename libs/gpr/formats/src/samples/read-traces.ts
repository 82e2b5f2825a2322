import type { TraceBlock } from '@gpr/core';
import { Workspace, type Address } from '@gpr/kernels';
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

interface Buffers {
  workspace: Workspace;
  stored: Address[];
  decoded: Address[];
}

/** The viewer and migration read many short ranges, and new memory takes longer than one of those. */
const USUAL_BYTES = 1280 << 10;
const MAX_IDLE = 4;
const idle: Buffers[] = [];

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

  const sizes = [storedBytes(blockTraces), blockTraces * samples * 4] as const;
  const isUsual = Math.max(...sizes) <= USUAL_BYTES;
  const buffers = isUsual
    ? (idle.pop() ?? makeBuffers(USUAL_BYTES, USUAL_BYTES))
    : makeBuffers(...sizes);
  const { workspace, stored, decoded } = buffers;

  const spans = readAhead(range, blockTraces, ({ firstTrace, traces, slot }) => {
    const into = workspace.bytes(stored[slot]!, storedBytes(traces));
    return bytes.read(into, offset + firstTrace * stride, signal);
  });
  let isLast = false;
  try {
    for await (const { firstTrace, traces, slot } of spans) {
      const [from, to] = [stored[slot]!, decoded[slot]!];
      orderBytes(workspace, layout, from, storedBytes(traces));
      decodeRows(workspace, layout, { from, stride, to, rows: traces, length: samples });
      const data = workspace.floats(to, traces * samples);
      if (markerSamples > 0 && markerSamples < samples) hideMarkers(data, samples, markerSamples);
      // The last block outlives this call, and the buffers may then serve another.
      isLast = firstTrace + traces === range.firstTrace + range.traces;
      yield { firstTrace, traces, data: isLast ? data.slice() : data };
    }
  } finally {
    if (isLast && isUsual && idle.length < MAX_IDLE) idle.push(buffers);
  }
}

function makeBuffers(storedBytes: number, decodedBytes: number): Buffers {
  const workspace = new Workspace();
  const pair = (bytes: number): Address[] => [0, 1].map(() => workspace.allocate(bytes));
  return { workspace, stored: pair(storedBytes), decoded: pair(decodedBytes) };
}

function hideMarkers(data: Float32Array, samples: number, markers: number): void {
  for (let start = 0; start < data.length; start += samples) {
    for (let i = 0; i < markers; i++) data[start + i] = data[start + markers]!;
  }
}
