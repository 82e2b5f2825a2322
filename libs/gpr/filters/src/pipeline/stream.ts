import type { Profile } from '@gpr/core';
import type { Address, Workspace } from '@gpr/kernels';

/**
 * Work that may have to wait. It yields the promise that it waits for, or nothing at a point where
 * it may be paused. Over an array nothing waits, so the same steps also run synchronously.
 */
export type Work<Result = void> = Generator<Promise<unknown> | undefined, Result, void>;

/**
 * Writes a range of traces into the workspace, {@link strideOf} bytes apart. Any range may be
 * asked for, and reading on from the last one is the quickest.
 */
export type Reader = (firstTrace: number, traces: number, into: Address) => Work;

/** A profile part of the way through its steps. Each step pulls from the stream before it. */
export interface Stream {
  readonly profile: Profile;
  /** As for a `ProfileSource`. A step that needs no other trace passes it on. */
  readonly batchTraces?: number;
  /** Makes an independent reader. All memory is allocated here, and none while reading. */
  open: (workspace: Workspace) => Reader;
}

export const FLOAT_BYTES = 4;
export const DOUBLE_BYTES = 8;

/** So much passes through every step at once, and stays in the cache as it does. */
const CHUNK_BYTES = 256 * 1024;
/** The widest kernel takes this many traces at once. */
export const LANES = 8;

/** Bytes from one trace to the next: its samples, padded to whole pairs of vectors. */
export function strideOf({ samples }: Pick<Profile, 'samples'>): number {
  return Math.ceil(samples / 8) * 8 * FLOAT_BYTES;
}

/** How many traces to ask a reader for at once. */
export function chunkTraces(profile: Profile): number {
  const fitting = Math.floor(CHUNK_BYTES / strideOf(profile) / LANES) * LANES;
  return Math.min(Math.max(fitting, LANES), profile.traces);
}

/** Cuts a range into consecutive pieces of at most `size`, each as its start and length. */
export function* pieces(first: number, count: number, size: number): Generator<[number, number]> {
  for (let start = first; start < first + count; start += size) {
    yield [start, Math.min(size, first + count - start)];
  }
}
