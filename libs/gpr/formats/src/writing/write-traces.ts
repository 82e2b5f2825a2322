import type { ProfileSource, RunOptions } from '@gpr/core';
import { Workspace } from '@gpr/kernels';
import { viewOf } from '../bytes/byte-source';
import type { ByteSink } from '../formats/format';
import { orderBytes, sampleTypes, tracesPerBlock, type ByteOrder } from '../samples/layout';
import { pump } from './pump';

/** How a format stores traces, one after another. */
export interface TraceEncoding {
  type: 'int16' | 'int32' | 'float32';
  byteOrder: ByteOrder;
  /** Of the first trace's header, in the file. */
  offset: number;
  /** What amplitudes are multiplied by on the way to an integer type. */
  scale?: number;
  /** Each trace's header. `fill` gets it zeroed. */
  header?: { bytes: number; fill: (view: DataView, trace: number) => void };
}

export function writeTraces(
  source: ProfileSource,
  sink: ByteSink,
  encoding: TraceEncoding,
  options: RunOptions,
): Promise<void> {
  const { samples } = source.profile;
  const { type, offset, scale = 1, header } = encoding;
  const headerBytes = header?.bytes ?? 0;
  const stride = headerBytes + samples * sampleTypes[type].bytes;
  const batchTraces = tracesPerBlock(samples + headerBytes);
  const workspace = new Workspace();
  const values = workspace.allocate(batchTraces * samples * 4);
  const stored = workspace.allocate(batchTraces * stride);
  const { encodeInt16, encodeInt32, decodeFloat32: copy } = workspace.kernels;
  const encode = { int16: encodeInt16, int32: encodeInt32, float32: copy }[type];

  const writeBatch = (data: Float32Array, firstTrace: number): Promise<void> => {
    const traces = data.length / samples;
    workspace.floats(values, data.length).set(data);
    for (let j = 0; j < traces; j++) {
      encode(values + j * samples * 4, stored + j * stride + headerBytes, samples, scale);
    }
    orderBytes(workspace, encoding, stored, traces * stride);
    // Headers go in last, as the loops above run over them.
    for (let j = 0; header && j < traces; j++) {
      header.fill(
        viewOf(workspace.bytes(stored + j * stride, headerBytes).fill(0)),
        firstTrace + j,
      );
    }
    return sink.write(workspace.bytes(stored, traces * stride), offset + firstTrace * stride);
  };

  return pump(source, options, async ({ data, firstTrace, traces }) => {
    for (let j = 0; j < traces; j += batchTraces) {
      await writeBatch(data.subarray(j * samples, (j + batchTraces) * samples), firstTrace + j);
    }
  });
}
