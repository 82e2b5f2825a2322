import type { EnviLayout } from '@envi/header';
import type { Reading } from '../../opening/reading';
import { sampleTypes, type Layout, type SampleType } from '../../samples/layout';

const DATA_TYPES: Partial<Record<number, SampleType>> = {
  1: 'uint8',
  2: 'int16',
  3: 'int32',
  4: 'float32',
  5: 'float64',
  12: 'uint16',
  13: 'uint32',
  14: 'int64',
  15: 'uint64',
};

/** The chosen band of an ENVI file, as an image. */
export interface Raster extends Pick<Layout, 'type' | 'byteOrder' | 'offset' | 'rowStride'> {
  columns: number;
  rows: number;
  bands: number;
  /** Values from one column to the next. */
  step: number;
  /** The size that the header implies for the file. */
  fileBytes: number;
}

export function locateRaster(header: EnviLayout, reading: Reading): Raster {
  const { samples: columns, lines: rows, bands, headerOffset } = header;
  const band = reading.channel(bands);
  const type = dataType(header.dataType, reading);
  const width = sampleTypes[type].bytes;
  const strides = {
    bsq: { band: rows * columns, row: columns, step: 1 },
    bil: { band: columns, row: bands * columns, step: 1 },
    bip: { band: 1, row: bands * columns, step: bands },
  }[header.interleave];
  return {
    columns,
    rows,
    bands,
    type,
    byteOrder: reading.options.byteOrder ?? (header.bigEndian ? 'big' : 'little'),
    offset: headerOffset + band * strides.band * width,
    rowStride: strides.row * width,
    step: strides.step,
    fileBytes: headerOffset + columns * rows * bands * width,
  };
}

function dataType(code: number, reading: Reading): SampleType {
  const type = DATA_TYPES[code];
  if (type) return type;
  const kind = code === 6 || code === 9 ? 'complex' : 'not known';
  throw reading.fault(
    `ENVI data type ${code} is ${kind}. Save the raster as integers or real numbers.`,
    'unsupported',
  );
}
