import { resolveRange, type ProfileSource, type BlockOptions, type TraceBlock } from '@gpr/core';
import { Workspace, type Address } from '@gpr/kernels';
import { packTraces } from './packing';
import { SourceCursor } from './source-cursor';
import { chunkTraces, pieces, strideOf, type Reader, type Stream, type Work } from './stream';
import { Runner } from './work';

/** Large enough that a sink's writes are cheap, and small enough to stay in the cache. */
const BLOCK_BYTES = 1024 * 1024;

/** The cursors that a workspace's readers hold open. */
const cursorsOf = new WeakMap<Workspace, SourceCursor[]>();
/** The stream behind each source made here, so that further steps fuse with it. */
const streamBehind = new WeakMap<ProfileSource, Stream>();

export function streamOfSource(source: ProfileSource): Stream {
  return (
    streamBehind.get(source) ?? {
      profile: source.profile,
      open(workspace) {
        const cursor = new SourceCursor(source, workspace);
        cursorsOf.set(workspace, [...(cursorsOf.get(workspace) ?? []), cursor]);
        return cursor.read.bind(cursor);
      },
    }
  );
}

/** Offers a stream as a source. */
export function sourceOfStream(
  stream: Stream,
  { warnings, files, close }: Pick<ProfileSource, 'warnings' | 'files' | 'close'>,
): ProfileSource {
  // A viewer asks for many short ranges, and a reader may hold most of the next one already.
  const idle: BlockReader[] = [];
  const source: ProfileSource = {
    profile: stream.profile,
    batchTraces: stream.batchTraces,
    warnings,
    files,
    close,
    async *blocks(options) {
      const reader = idle.pop() ?? new BlockReader(stream);
      yield* reader.blocks(options);
      idle.push(reader);
    },
  };
  streamBehind.set(source, stream);
  return source;
}

/** Runs work that reads streams, in a workspace of its own. */
export async function runReading<Result>(
  work: (workspace: Workspace) => Work<Result>,
  signal: AbortSignal | undefined,
): Promise<Result> {
  const workspace = new Workspace();
  try {
    return await new Runner(signal).run(work(workspace));
  } finally {
    await releaseCursors(workspace);
  }
}

async function releaseCursors(workspace: Workspace): Promise<void> {
  for (const cursor of cursorsOf.get(workspace) ?? []) await cursor.release();
}

/** Fills two buffers by turns, so that a sink can write one while the other is computed. */
class BlockReader {
  readonly #workspace = new Workspace();
  readonly #stream: Stream;
  readonly #read: Reader;
  readonly #blockTraces: number;
  readonly #chunk: Address;
  readonly #buffers: Address[];

  constructor(stream: Stream) {
    const chunk = chunkTraces(stream.profile);
    const stride = strideOf(stream.profile);
    this.#stream = stream;
    this.#read = stream.open(this.#workspace);
    this.#blockTraces = Math.min(
      Math.ceil(BLOCK_BYTES / stride / chunk) * chunk,
      stream.profile.traces,
    );
    this.#chunk = this.#workspace.allocate(chunk * stride);
    this.#buffers = [0, 1].map(() => this.#workspace.allocate(this.#blockTraces * stride));
  }

  async *blocks(options: BlockOptions = {}): AsyncGenerator<TraceBlock> {
    const range = resolveRange(this.#stream.profile, options);
    const runner = new Runner(options.signal);
    for (const cursor of cursorsOf.get(this.#workspace) ?? []) cursor.expect(range.traces);
    try {
      for (const [firstTrace, traces] of pieces(
        range.firstTrace,
        range.traces,
        this.#blockTraces,
      )) {
        const data = await runner.run(this.#fill(firstTrace, traces, this.#buffers.reverse()[0]!));
        // The last block outlives this call, and the buffer may then serve another.
        const isLast = firstTrace + traces === range.firstTrace + range.traces;
        yield { firstTrace, traces, data: isLast ? data.slice() : data };
      }
    } finally {
      await releaseCursors(this.#workspace);
    }
  }

  *#fill(firstTrace: number, traces: number, buffer: Address): Work<Float32Array> {
    const { profile } = this.#stream;
    const { samples } = profile;
    const block = this.#workspace.floats(buffer, traces * samples);
    for (const [first, count] of pieces(firstTrace, traces, chunkTraces(profile))) {
      // Not straight into the block: the core that wrote it out may still have it in its cache.
      yield* this.#read(first, count, this.#chunk);
      block.set(
        packTraces(this.#workspace, this.#chunk, samples, count),
        (first - firstTrace) * samples,
      );
    }
    return block;
  }
}
