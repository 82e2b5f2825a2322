import { readBytes, viewOf } from '../../bytes/byte-source';
import type { Reading } from '../../opening/reading';
import { sampleTypes, type SampleType } from '../../samples/layout';
import { positive } from '../../text/numbers';
import {
  FILE,
  FILE_HEADER_BYTES,
  ORDER_MARK,
  TEXT_BYTES,
  TRACE,
  TRACE_HEADER_BYTES,
} from './fields';
import { decodeTextHeader } from './text-header';

const SAMPLE_FORMATS: Partial<Record<number, SampleType>> = {
  1: 'ibm32',
  2: 'int32',
  3: 'int16',
  5: 'float32',
  6: 'float64',
  8: 'int8',
  9: 'int64',
  10: 'uint32',
  11: 'uint16',
  12: 'uint64',
  16: 'uint8',
};

export interface SegyHeader {
  littleEndian: boolean;
  type: SampleType;
  samples: number;
  /** By the file's header; 0 if it does not say. */
  statedSamples: number;
  intervalPs: number | undefined;
  /** Of the first trace's header. */
  offset: number;
  /** From a trace's header to its samples. */
  headerBytes: number;
  stride: number;
  fixedLength: boolean;
  inFeet: boolean;
  /** Zond's Prism has floats for coordinates. */
  zond: boolean;
}

export async function readFileHeader(reading: Reading): Promise<SegyHeader> {
  const bytes = await readBytes(reading.bytes, 0, FILE_HEADER_BYTES);
  if (bytes.length < FILE_HEADER_BYTES) {
    throw reading.fault(
      `This is not SEG-Y, or it is cut short: the header alone takes ${FILE_HEADER_BYTES} bytes.`,
    );
  }
  const view = viewOf(bytes);
  const asBig = view.getUint16(FILE.format);
  const littleEndian =
    (reading.options.byteOrder ?? (asBig >= 1 && asBig <= 16 ? 'big' : 'little')) === 'little';
  const u16 = (at: number): number => view.getUint16(at, littleEndian);
  const u32 = (at: number): number => view.getUint32(at, littleEndian);
  const type = sampleFormat(u16(FILE.format), reading);

  // Some programs write the revision's two bytes as one little-endian number.
  const revision = view.getUint8(FILE.revision) || view.getUint8(FILE.revision + 1);
  // Before revision 2 its fields were free for any use.
  const modern = revision === 2 || u32(FILE.orderMark) === ORDER_MARK;
  const headerBytes = TRACE_HEADER_BYTES * (1 + (modern ? u32(FILE.extraTraceHeaders) : 0));
  const statedSamples =
    ((modern || u16(FILE.samples) === 0) && u32(FILE.longSamples)) || u16(FILE.samples);
  const statedInterval =
    positive(modern ? view.getFloat64(FILE.exactInterval, littleEndian) : 0) ?? u16(FILE.interval);

  const namesZond = /Prism|RadSys|Radar Systems/i.test(
    decodeTextHeader(bytes.subarray(0, TEXT_BYTES)),
  );

  const tracesFrom = async (offset: number): Promise<SegyHeader & { fills: boolean }> => {
    const first = viewOf(await readBytes(reading.bytes, offset, TRACE_HEADER_BYTES));
    const own = (at: number): number =>
      first.byteLength < TRACE_HEADER_BYTES ? 0 : first.getUint16(at, littleEndian);
    const strideOf = (count: number): number => headerBytes + count * sampleTypes[type].bytes;
    const fillsWith = (count: number): boolean =>
      reading.bytes.size > offset && (reading.bytes.size - offset) % strideOf(count) === 0;
    // Programs that trim traces often correct only one of the two headers.
    const ownWins = own(TRACE.samples) > 0 && fillsWith(own(TRACE.samples));
    const samples =
      statedSamples && (fillsWith(statedSamples) || !ownWins) ? statedSamples : own(TRACE.samples);
    const stride = strideOf(samples);
    return {
      ...{ littleEndian, type, samples, statedSamples, offset, headerBytes, stride },
      intervalPs: positive(statedInterval || own(TRACE.interval)),
      fixedLength: u16(FILE.fixedLength) === 1,
      inFeet: u16(FILE.lengthUnit) === 2,
      zond: namesZond && !hasIntegerPlace(first, littleEndian),
      fills: fillsWith(samples),
    };
  };

  const texts = view.getInt16(FILE.extendedTexts, littleEndian);
  if (texts === -1) {
    const message =
      'A variable number of extended text headers is not handled. Export it without them.';
    throw reading.fault(message, 'unsupported');
  }
  const plain = await tracesFrom(FILE_HEADER_BYTES);
  if (texts <= 0) return plain;
  const extended = await tracesFrom(FILE_HEADER_BYTES + texts * TEXT_BYTES);
  return extended.fills || (revision > 0 && !plain.fills) ? extended : plain;
}

/** A text may mention a surveyor's prism. Read as floats, the standard's integers are tiny or NaN. */
function hasIntegerPlace(trace: DataView, littleEndian: boolean): boolean {
  if (trace.byteLength < TRACE_HEADER_BYTES) return false;
  return [TRACE.source, TRACE.source + 4].some((at) => {
    const float = trace.getFloat32(at, littleEndian);
    return float !== 0 && !(Math.abs(float) > 1e-20);
  });
}

function sampleFormat(code: number, reading: Reading): SampleType {
  const type = SAMPLE_FORMATS[code];
  if (type) return type;
  const known = Object.keys(SAMPLE_FORMATS).join(', ');
  throw code >= 1 && code <= 16
    ? reading.fault(
        `SEG-Y sample format ${code} is not handled. Export it as one of ${known}.`,
        'unsupported',
      )
    : reading.fault(
        `This is not SEG-Y, or its byte order is wrong: its sample format would be ${code}.`,
      );
}
