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
  let [plain, lead] = [0, 0];
  const { signal } = reading.options;
  const fields = {
    offset: layout.offset + width,
    stride: layout.rowStride,
    length: width,
    traces,
    signal,
  };
  await scanTraces(reading.bytes, fields, (view, at, trace) => {
    const flag =
      width === 4 ? view.getInt32(at) : width === 2 ? view.getInt16(at) : view.getInt8(at);
    flags[trace] = flag;
    // Boyer and Moore's vote finds the value that over half have, if one does.
    if (lead === 0) plain = flag;
    lead += flag === plain ? 1 : -1;
  });
  if (lead === traces) return undefined;
  const marks: Mark[] = [];
  for (let trace = 0; trace < traces; trace++) {
    if (flags[trace] === plain) continue;
    marks.push({ trace });
    if (traces - marks.length <= PLAIN_SHARE * traces) return undefined;
  }
  return marks;
}
