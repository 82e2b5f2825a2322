import type { Mark } from '@gpr/core';
import type { Reading } from '../../opening/reading';
import { sampleTypes, type Layout } from '../../samples/layout';
import { scanTraces } from '../../samples/scan-traces';

/** Below this share for its commonest value, sample 1 holds signal and not flags. */
const PLAIN_SHARE = 0.8;

/** The marked traces: those whose sample 1 differs from the value that nearly all others have. */
export async function findMarks(
  reading: Reading,
  layout: Layout,
  traces: number,
): Promise<Mark[] | undefined> {
  const width = sampleTypes[layout.type].bytes;
  const flags = new Int32Array(traces);
  const { signal } = reading.options;
  const fields = {
    offset: layout.offset + width,
    stride: layout.rowStride,
    length: width,
    traces,
    signal,
  };
  await scanTraces(reading.bytes, fields, (view, at, trace) => {
    flags[trace] =
      width === 4 ? view.getInt32(at) : width === 2 ? view.getInt16(at) : view.getInt8(at);
  });
  const plain = majority(flags);
  const marks: Mark[] = [];
  for (let trace = 0; trace < traces; trace++) {
    if (flags[trace] === plain) continue;
    marks.push({ trace });
    if (traces - marks.length <= PLAIN_SHARE * traces) return undefined;
  }
  return marks.length > 0 ? marks : undefined;
}

/** The value that over half have, if one does (Boyer and Moore's vote). */
function majority(values: Int32Array): number {
  let [candidate, lead] = [0, 0];
  for (const value of values) {
    if (lead === 0) candidate = value;
    lead += value === candidate ? 1 : -1;
  }
  return candidate;
}
