import type { DistanceKnot, MapFix, Mark } from '@gpr/core';
import type { Reading } from '../../opening/reading';
import { knotStep } from '../../positions/knot-step';
import { probeTraces, scanTraces } from '../../samples/scan-traces';
import { fieldText } from '../../text/decode-text';
import { areUneven } from './geometry';

export const TRACE_HEADER_BYTES = 128;
export const COMMENT_BYTES = 28;

/** Offsets in a trace's header. The coordinates are float64, the comment text, the rest float32. */
export const AT = {
  number: 0,
  position: 4,
  samples: 8,
  elevation: 12,
  sampleBytes: 20,
  intervalPs: 24,
  stacks: 28,
  x: 32,
  y: 40,
  z: 48,
  hasComment: 96,
  comment: 100,
} as const;

export interface TraceHeaders {
  /** In the header's units, not yet in metres. */
  positions: DistanceKnot[];
  mapFixes: MapFix[];
  marks: Mark[];
}

/** Where marks are not wanted, all headers are read only if a few show positions of their own. */
export async function readTraceHeaders(
  reading: Reading,
  stride: number,
  traces: number,
): Promise<TraceHeaders> {
  if (!reading.scansTraces) {
    const probed = await gather(probeTraces, reading, stride, traces);
    const plain = probed.mapFixes.length === 0 && !areUneven(probed.positions);
    if (plain || reading.hasSidecar) return { ...probed, marks: [] };
  }
  return gather(scanTraces, reading, stride, traces);
}

async function gather(
  visitTraces: typeof scanTraces,
  reading: Reading,
  stride: number,
  traces: number,
): Promise<TraceHeaders> {
  const found: TraceHeaders = { positions: [], mapFixes: [], marks: [] };
  const step = knotStep(traces);
  const fields = {
    offset: 0,
    stride,
    length: TRACE_HEADER_BYTES,
    traces,
    signal: reading.options.signal,
  };
  await visitTraces(reading.bytes, fields, (view, at, trace) => {
    if (view.getUint8(at + AT.comment) !== 0 || view.getFloat32(at + AT.hasComment, true) === 1) {
      const label = fieldText(new Uint8Array(view.buffer), at + AT.comment, COMMENT_BYTES);
      if (label) found.marks.push({ trace, label });
      else if (view.getFloat32(at + AT.hasComment, true) === 1) found.marks.push({ trace });
    }
    if (trace % step !== 0 && trace !== traces - 1) return;
    found.positions.push({ trace, distanceM: view.getFloat32(at + AT.position, true) });
    const [x, y] = [view.getFloat64(at + AT.x, true), view.getFloat64(at + AT.y, true)];
    // The frame is not stated, so only what cannot be degrees is taken for metres.
    const reach = Math.abs(x) + Math.abs(y);
    if (!(reach > 360 && reach < 1e8)) return;
    const elevationM = view.getFloat64(at + AT.z, true);
    found.mapFixes.push(
      Math.abs(elevationM) > 0 && elevationM < 1e5 ? { trace, x, y, elevationM } : { trace, x, y },
    );
  });
  return found;
}
