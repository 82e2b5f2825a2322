import type { Address, Workspace } from '@gpr/kernels';
import { FLOAT_BYTES, strideOf } from './stream';

/** Copies traces that lie end to end into the workspace, where each is padded. */
export function unpackTraces(
  workspace: Workspace,
  data: Float32Array,
  samples: number,
  into: Address,
): void {
  const pitch = strideOf({ samples }) / FLOAT_BYTES;
  const traces = data.length / samples;
  const target = workspace.floats(into, traces * pitch);
  target.set(data);
  if (pitch === samples) return;
  for (let j = traces - 1; j > 0; j--) target.copyWithin(j * pitch, j * samples, (j + 1) * samples);
}

/** Closes up the padding between traces, in place, and returns a view of the result. */
export function packTraces(
  workspace: Workspace,
  at: Address,
  samples: number,
  traces: number,
): Float32Array {
  const pitch = strideOf({ samples }) / FLOAT_BYTES;
  const data = workspace.floats(at, traces * pitch);
  if (pitch === samples) return data;
  for (let j = 1; j < traces; j++) data.copyWithin(j * samples, j * pitch, j * pitch + samples);
  return data.subarray(0, traces * samples);
}
