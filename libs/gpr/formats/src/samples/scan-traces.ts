import { readBytes, viewOf, type ByteSource } from '../bytes/byte-source';
import { readAhead } from './read-ahead';

const READ_BYTES = 2 << 20;
const PROBES = 17;

/** The same few bytes of every trace, such as its header. */
export interface TraceFields {
  /** Of trace 0's, in the file. */
  offset: number;
  stride: number;
  length: number;
  traces: number;
  signal?: AbortSignal | undefined;
}

/** Is shown one trace's fields, which start at `at` in the view. */
type Visit = (view: DataView, at: number, trace: number) => void;

/** Visits a few traces from the first to the last, to see whether a pass over all is needed. */
export async function probeTraces(
  bytes: ByteSource,
  { offset, stride, length, traces }: TraceFields,
  visit: Visit,
): Promise<void> {
  const spread = (_: unknown, i: number): number => Math.round((i * (traces - 1)) / (PROBES - 1));
  const probed = [...new Set(Array.from({ length: PROBES }, spread))];
  const fields = await Promise.all(
    probed.map((trace) => readBytes(bytes, offset + trace * stride, length)),
  );
  probed.forEach((trace, i) => visit(viewOf(fields[i]!), 0, trace));
}

/** Visits every trace. */
export async function scanTraces(
  bytes: ByteSource,
  { offset, stride, length, traces, signal }: TraceFields,
  visit: Visit,
): Promise<void> {
  const spanTraces = Math.min(traces, Math.ceil(READ_BYTES / stride));
  const bytesOf = (count: number): number => (count - 1) * stride + length;
  const buffers = [0, 1].map(() => new Uint8Array(bytesOf(spanTraces)));
  const spans = readAhead({ firstTrace: 0, traces, signal }, spanTraces, (span) => {
    const into = buffers[span.slot]!.subarray(0, bytesOf(span.traces));
    return bytes.read(into, offset + span.firstTrace * stride, signal);
  });
  for await (const span of spans) {
    const view = viewOf(buffers[span.slot]!);
    for (let j = 0; j < span.traces; j++) visit(view, j * stride, span.firstTrace + j);
  }
}
