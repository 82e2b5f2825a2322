export const TEXT_BYTES = 3200;
export const FILE_HEADER_BYTES = 3600;
export const TRACE_HEADER_BYTES = 240;

/** Offsets in the file. Radar programs write the intervals in ps, where the standard has µs. */
export const FILE = {
  interval: 3216,
  samples: 3220,
  format: 3224,
  lengthUnit: 3254,
  longSamples: 3268,
  exactInterval: 3272,
  orderMark: 3296,
  revision: 3500,
  fixedLength: 3502,
  extendedTexts: 3504,
  extraTraceHeaders: 3506,
} as const;

export const ORDER_MARK = 0x01020304;

/** Offsets in a trace's header. Each place is an x, with its y four bytes on. */
export const TRACE = {
  numberInLine: 0,
  numberInFile: 4,
  kind: 28,
  receiverElevation: 40,
  sourceElevation: 44,
  elevationScalar: 68,
  coordinateScalar: 70,
  source: 72,
  receiver: 80,
  coordinateUnit: 88,
  samples: 114,
  interval: 116,
  date: 156,
  midpoint: 180,
} as const;

export const COORDINATE_UNIT = { length: 1, arcSeconds: 2, degrees: 3, dms: 4 } as const;
