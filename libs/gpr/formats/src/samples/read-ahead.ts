/** Some consecutive traces, and which of two buffers they are in. */
export interface Span {
  firstTrace: number;
  traces: number;
  slot: 0 | 1;
}

/**
 * Cuts a range of traces into spans, and yields each once `load` has filled its buffer.
 * The next span loads into the other buffer while this one is used.
 */
export async function* readAhead(
  range: { firstTrace: number; traces: number; signal?: AbortSignal | undefined },
  spanTraces: number,
  load: (span: Span) => Promise<void>,
): AsyncGenerator<Span> {
  const end = range.firstTrace + range.traces;
  const start = (firstTrace: number, slot: 0 | 1): Promise<Span> | undefined => {
    if (firstTrace >= end) return undefined;
    const span = { firstTrace, traces: Math.min(spanTraces, end - firstTrace), slot };
    return handledLater(load(span).then(() => span));
  };
  range.signal?.throwIfAborted();
  let loading = start(range.firstTrace, 0);
  try {
    while (loading) {
      const span = await loading;
      range.signal?.throwIfAborted();
      loading = start(span.firstTrace + span.traces, span.slot === 0 ? 1 : 0);
      yield span;
    }
  } finally {
    // The file may be closed next, so nothing may still be reading it.
    await loading?.catch(() => undefined);
  }
}

/** Keeps a failure from counting as unhandled while other work goes on. Awaiting it still throws. */
export function handledLater<T>(promise: Promise<T>): Promise<T> {
  promise.catch(() => undefined);
  return promise;
}
