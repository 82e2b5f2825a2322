import type { Address, Workspace } from '@gpr/kernels';

export type ByteOrder = 'little' | 'big';

export const sampleTypes = {
  int8: { bytes: 1, kernel: 'decodeInt8' },
  uint8: { bytes: 1, kernel: 'decodeUint8' },
  int16: { bytes: 2, kernel: 'decodeInt16' },
  uint16: { bytes: 2, kernel: 'decodeUint16' },
  int32: { bytes: 4, kernel: 'decodeInt32' },
  uint32: { bytes: 4, kernel: 'decodeUint32' },
  int64: { bytes: 8, kernel: 'decodeInt64' },
  uint64: { bytes: 8, kernel: 'decodeUint64' },
  float32: { bytes: 4, kernel: 'decodeFloat32' },
  float64: { bytes: 8, kernel: 'decodeFloat64' },
  ibm32: { bytes: 4, kernel: 'decodeIbm32' },
} as const;

export type SampleType = keyof typeof sampleTypes;

/** Where a file keeps its amplitudes, and how. A format need only work this out. */
export interface Layout {
  type: SampleType;
  byteOrder: ByteOrder;
  /** Of sample 0 of trace 0, in bytes. */
  offset: number;
  /** Bytes from one stored row to the next. A row is a trace, unless the layout is upright. */
  rowStride: number;
  /** Set if a row holds one sample of every trace; each is `step` values after the last. */
  upright?: { step: number };
  /** Added to unsigned 8-bit and 16-bit values. */
  bias?: number;
  /** How many samples at the top of each trace are not signal. They take the next one's value. */
  markerSamples?: number;
}

/** Values in a block: about 1 MB as float32, which stays in the processor's cache. */
const BLOCK_VALUES = 1 << 18;

export function tracesPerBlock(samples: number): number {
  return Math.max(1, Math.floor(BLOCK_VALUES / samples));
}

interface Rows {
  from: Address;
  /** Bytes from one row to the next at `from`. At `to` the rows touch. */
  stride: number;
  to: Address;
  rows: number;
  /** Values in a row. */
  length: number;
}

/** Turns rows of little-endian stored values into float32. */
export function decodeRows(workspace: Workspace, { type, bias = 0 }: Layout, rows: Rows): void {
  const { from, stride, to, length } = rows;
  const decode = workspace.kernels[sampleTypes[type].kernel];
  if (stride === length * sampleTypes[type].bytes) {
    decode(from, to, rows.rows * length, bias);
    return;
  }
  for (let row = 0; row < rows.rows; row++) {
    decode(from + row * stride, to + row * length * 4, length, bias);
  }
}

/** Turns stored values from their byte order to little-endian, or back, in place. */
export function orderBytes(
  workspace: Workspace,
  { type, byteOrder }: Pick<Layout, 'type' | 'byteOrder'>,
  at: Address,
  bytes: number,
): void {
  const width = sampleTypes[type].bytes;
  if (byteOrder === 'big' && width > 1) workspace.kernels.swapBytes(at, bytes, width);
}
