import { resolveRange, type ProfileSource, type TraceBlock } from '@gpr/core';
import { breathe } from './breathe';

interface RememberOptions {
  /** How many values are read and kept together. */
  chunkValues: number;
  /** Past this many values, the chunk that was used longest ago is forgotten. */
  mostValues: number;
}

/** Reading this many values again is quicker than breaking a read in two around them. */
const BRIDGED_VALUES = 1 << 18;

export interface Remembered extends ProfileSource {
  /** Whether every trace is in memory. */
  isWhole: () => boolean;
}

/** A source that keeps what it has read, so that a file is fetched, or migrated, only once. */
export function remember(source: ProfileSource, options: RememberOptions): Remembered {
  const { profile } = source;
  const { samples } = profile;
  const chunkTraces = Math.ceil(options.chunkValues / samples);
  const mostChunks = Math.ceil(options.mostValues / (chunkTraces * samples));
  const bridgedChunks = Math.floor(BRIDGED_VALUES / options.chunkValues);
  const chunks = new Map<number, Float32Array>();

  function keep(index: number, chunk: Float32Array): Float32Array {
    chunks.delete(index);
    chunks.set(index, chunk);
    if (chunks.size > mostChunks) chunks.delete(chunks.keys().next().value!);
    return chunk;
  }

  /** Yields chunks `first` up to `end`. Each run of missing ones is a single read. */
  async function* read(
    first: number,
    end: number,
    signal?: AbortSignal,
  ): AsyncGenerator<Float32Array> {
    for (let index = first; index < end;) {
      const kept = chunks.get(index);
      if (kept) {
        yield keep(index++, kept);
        continue;
      }
      let runEnd = index + 1;
      for (let next = runEnd; next < end && next - runEnd <= bridgedChunks; next++) {
        if (!chunks.has(next)) runEnd = next + 1;
      }
      const firstTrace = index * chunkTraces;
      const traces = Math.min(runEnd * chunkTraces, profile.traces) - firstTrace;
      const blocks = source.blocks({ firstTrace, traces, signal });
      for await (const chunk of rechunked(blocks, traces * samples, chunkTraces * samples)) {
        yield keep(index++, chunk);
      }
    }
  }

  return {
    profile,
    warnings: source.warnings,
    isWhole: () => chunks.size * chunkTraces >= profile.traces,
    close: () => source.close(),
    async *blocks(range) {
      const { firstTrace, traces } = resolveRange(profile, range);
      const end = firstTrace + traces;
      const firstChunk = Math.floor(firstTrace / chunkTraces);
      let next = firstTrace;
      if (traces === 0) return;
      for await (const chunk of read(firstChunk, Math.ceil(end / chunkTraces), range?.signal)) {
        await breathe(range?.signal);
        const skipped = next % chunkTraces;
        const count = Math.min(chunkTraces - skipped, end - next);
        const data = chunk.subarray(skipped * samples, (skipped + count) * samples);
        yield { firstTrace: next, traces: count, data };
        next += count;
      }
    },
  };
}

/** Copies blocks of any size into new arrays of `size` values. The last may be shorter. */
async function* rechunked(
  blocks: AsyncIterable<TraceBlock>,
  total: number,
  size: number,
): AsyncGenerator<Float32Array> {
  let left = total;
  let chunk = new Float32Array(Math.min(size, left));
  let filled = 0;
  for await (const { data } of blocks) {
    for (let at = 0; at < data.length;) {
      const part = data.subarray(at, at + chunk.length - filled);
      chunk.set(part, filled);
      at += part.length;
      filled += part.length;
      if (filled < chunk.length) break;
      yield chunk;
      left -= filled;
      chunk = new Float32Array(Math.min(size, left));
      filled = 0;
    }
  }
}
