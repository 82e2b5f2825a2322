import { GprError } from './errors';
import type { Profile } from './profile';

/** Consecutive traces. Sample i of the block's trace j is `data[j * samples + i]`. */
export interface TraceBlock {
  firstTrace: number;
  traces: number;
  data: Float32Array;
}

export interface Progress {
  done: number;
  total: number;
}

/** What every slow operation takes. Aborting rejects with the signal's reason. */
export interface RunOptions {
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
}

export interface BlockOptions {
  /** Default: 0. */
  firstTrace?: number;
  /** How many to read. Default: all that follow. */
  traces?: number;
  signal?: AbortSignal;
}

/** A profile whose traces are read on demand: a file, an array, or steps over another source. */
export interface ProfileSource {
  readonly profile: Profile;
  /** What is suspect about the profile, as whole sentences. */
  readonly warnings: readonly string[];
  /** The paths of the files that it reads, which no output made from it may replace. */
  readonly files?: readonly string[];
  /**
   * @internal
   * Set where traces are slow to compute, and come in batches of so many. Threads can share those
   * out: each costs the same, and gives the same bits, whatever was read before it.
   */
  readonly batchTraces?: number;
  /**
   * Yields a range of traces in order, in blocks of the source's choosing. Calls are independent,
   * and may overlap.
   *
   * Buffers are reused. A block is read-only, and stays valid while the next one is made and no
   * longer: a sink can write one block as the next is computed, and must copy what it keeps.
   */
  blocks(options?: BlockOptions): AsyncIterable<TraceBlock>;
  /** Releases the file underneath. */
  close(): Promise<void>;
}

/** Fills in a range's defaults, and refuses one that leaves the profile. */
export function resolveRange(
  profile: Profile,
  { firstTrace = 0, traces = profile.traces - firstTrace }: BlockOptions = {},
): { firstTrace: number; traces: number } {
  const whole = Number.isInteger(firstTrace) && Number.isInteger(traces);
  if (whole && firstTrace >= 0 && traces >= 0 && firstTrace + traces <= profile.traces) {
    return { firstTrace, traces };
  }
  throw new GprError(
    'bad-parameter',
    `Cannot read ${traces} traces from trace ${firstTrace}: ` +
      `the profile has traces 0 to ${profile.traces - 1}.`,
  );
}
