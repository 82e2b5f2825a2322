import { readBytes, viewOf } from '../../bytes/byte-source';
import { MAX_HEADER_BYTES } from '../../bytes/read-whole';
import type { Reading } from '../../opening/reading';
import type { ByteOrder, SampleType } from '../../samples/layout';
import { decodeText } from '../../text/decode-text';
import { quote } from '../../text/header-fields';

const MAGIC = '\x93NUMPY';
const ALIGNMENT = 64;

const DTYPES: Partial<Record<string, SampleType>> = {
  i1: 'int8',
  u1: 'uint8',
  i2: 'int16',
  u2: 'uint16',
  i4: 'int32',
  u4: 'uint32',
  i8: 'int64',
  u8: 'uint64',
  f4: 'float32',
  f8: 'float64',
};

interface NpyHeader {
  type: SampleType;
  byteOrder: ByteOrder;
  fortranOrder: boolean;
  shape: number[];
  /** Of the array, in bytes. */
  offset: number;
}

export async function readNpyHeader(reading: Reading): Promise<NpyHeader> {
  const lead = await readBytes(reading.bytes, 0, 12);
  if (lead.length < 12 || !String.fromCharCode(...lead).startsWith(MAGIC)) {
    throw reading.fault('This is not a NumPy array file. Write it with numpy.save.');
  }
  const view = viewOf(lead);
  const [start, length] =
    lead[6] === 1 ? [10, view.getUint16(8, true)] : [12, view.getUint32(8, true)];
  const text = decodeText(
    await readBytes(reading.bytes, start, Math.min(length, MAX_HEADER_BYTES)),
  );
  const descr = /['"]descr['"]\s*:\s*['"]([<>|=]?)([^'"]*)/.exec(text);
  const order = /['"]fortran_order['"]\s*:\s*(True|False)/.exec(text);
  const shape = /['"]shape['"]\s*:\s*\(([\d\s,L]*)\)/.exec(text);
  if (!descr || !order || !shape) {
    throw reading.fault('Its NumPy header is damaged, or is not that of a plain array.');
  }
  const type = Object.hasOwn(DTYPES, descr[2]!) ? DTYPES[descr[2]!] : undefined;
  if (!type) {
    const message = `Its dtype ${quote(descr[2]!)} is not handled. Save it as float32.`;
    throw reading.fault(message, 'unsupported');
  }
  return {
    type,
    byteOrder: descr[1] === '>' ? 'big' : 'little',
    fortranOrder: order[1] === 'True',
    shape: (shape[1]!.match(/\d+/g) ?? []).map(Number),
    offset: start + length,
  };
}

/** The header of a little-endian float32 array in C order. */
export function formatNpyHeader(traces: number, samples: number): Uint8Array {
  const fields = `{'descr': '<f4', 'fortran_order': False, 'shape': (${traces}, ${samples}), }`;
  const length = Math.ceil((10 + fields.length + 1) / ALIGNMENT) * ALIGNMENT - 10;
  const lead = MAGIC + String.fromCharCode(1, 0, length % 256, length >> 8);
  return Uint8Array.from(`${lead}${fields.padEnd(length - 1)}\n`, (char) => char.charCodeAt(0));
}
