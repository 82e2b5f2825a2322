type Decode = (from: number, to: number, count: number, bias: number) => void;
type Encode = (from: number, to: number, count: number, scale: number) => void;

/** The loops between float32 traces and the ways files store them. */
export interface StorageKernels {
  swapBytes: (at: number, bytes: number, width: number) => void;
  decodeInt8: Decode;
  decodeUint8: Decode;
  decodeInt16: Decode;
  decodeUint16: Decode;
  decodeInt32: Decode;
  decodeUint32: Decode;
  decodeInt64: Decode;
  decodeUint64: Decode;
  decodeFloat32: Decode;
  decodeFloat64: Decode;
  decodeIbm32: Decode;
  encodeInt16: Encode;
  encodeInt32: Encode;
  summariseValues: (from: number, count: number, summary: number) => void;
  transpose: (
    from: number,
    fromStride: number,
    to: number,
    toStride: number,
    rows: number,
    columns: number,
  ) => void;
}
