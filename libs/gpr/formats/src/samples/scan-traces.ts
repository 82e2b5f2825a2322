import { readBytes, viewOf, type ByteSource } from '../bytes/byte-source';
import { handledLater } from './read-ahead';

const READ_BYTES = 1 << 20;
/** A scan is nearly all copying, which other cores can share. */
const READS_AT_ONCE = 3;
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
  const reads: Promise<Uint8Array<ArrayBuffer>>[] = [];
  let requested = 0;
  const request = (buffer = new ArrayBuffer(bytesOf(spanTraces))): void => {
    const into = new Uint8Array(buffer, 0, bytesOf(Math.min(spanTraces, traces - requested)));
    const reading = bytes.read(into, offset + requested * stride, signal);
    reads.push(handledLater(reading.then(() => into)));
    requested += spanTraces;
  };
  try {
    while (requested < traces && reads.length < READS_AT_ONCE) request();
    for (let first = 0; first < traces; first += spanTraces) {
      const span = await reads.shift()!;
      signal?.throwIfAborted();
      const [view, count] = [viewOf(span), Math.min(spanTraces, traces - first)];
      for (let j = 0; j < count; j++) visit(view, j * stride, first + j);
      if (requested < traces) request(span.buffer);
    }
  } finally {
    // The file may be closed next, so nothing may still be reading it.
    await Promise.allSettled(reads);
  }
}
