// The shapes that a step can take. Each turns one stream into the next.

import type { Profile, Progress } from '@gpr/core';
import type { Address, Workspace } from '@gpr/kernels';
import { chunkTraces, pieces, strideOf, type Reader, type Stream, type Work } from './stream';

/** Consecutive traces, as the kernels take them. */
type Run = [first: Address, stride: number, traces: number, samples: number];

/** Changes traces in place, as many at once as are read. */
export function eachRun(
  input: Stream,
  prepare: (workspace: Workspace) => (...run: Run) => void,
): Stream {
  const stride = strideOf(input.profile);
  return eachGroup(input, Infinity, (workspace) => {
    const change = prepare(workspace);
    return (first, traces) => change(first, stride, traces, input.profile.samples);
  });
}

/** Changes traces in place, up to `size` at once, for kernels that vectorise across traces. */
export function eachGroup(
  input: Stream,
  size: number,
  prepare: (workspace: Workspace) => (first: Address, traces: number) => void,
): Stream {
  const stride = strideOf(input.profile);
  return {
    ...input,
    open(workspace) {
      const read = input.open(workspace);
      const change = prepare(workspace);
      return function* (firstTrace, traces, into) {
        yield* read(firstTrace, traces, into);
        for (let j = 0; j < traces; j += size)
          change(into + j * stride, Math.min(size, traces - j));
      };
    },
  };
}

/** Makes each trace from the input's trace of the same number, with any number of samples. */
export function mapTraces(
  input: Stream,
  profile: Profile,
  prepare: (workspace: Workspace) => (from: Address, to: Address, trace: number) => void,
): Stream {
  const stride = strideOf(profile);
  return {
    ...input,
    profile,
    open(workspace) {
      const visit = openVisitor(input, workspace);
      const make = prepare(workspace);
      return (firstTrace, traces, into) =>
        visit(firstTrace, traces, (from, trace) =>
          make(from, into + (trace - firstTrace) * stride, trace),
        );
    },
  };
}

/** Shows a function each trace of a range in turn. */
export type Visitor = (
  firstTrace: number,
  traces: number,
  look: (at: Address, trace: number) => void,
) => Work;

export function openVisitor(input: Stream, workspace: Workspace): Visitor {
  const stride = strideOf(input.profile);
  const visitChunks = openChunkVisitor(input, workspace);
  return (firstTrace, traces, look) =>
    visitChunks(firstTrace, traces, (chunk, first, count) => {
      for (let j = 0; j < count; j++) look(chunk + j * stride, first + j);
    });
}

/** Shows a function every trace, before a step can give its first result. */
export function* firstPass(
  visit: Visitor,
  profile: Profile,
  onProgress: ((progress: Progress) => void) | undefined,
  look: (at: Address, trace: number) => void,
): Work {
  for (const [first, count] of pieces(0, profile.traces, chunkTraces(profile))) {
    yield* visit(first, count, look);
    onProgress?.({ done: first + count, total: profile.traces });
  }
}

/** As a {@link Visitor}, but with several traces at once. */
export type ChunkVisitor = (
  firstTrace: number,
  traces: number,
  look: (at: Address, firstTrace: number, traces: number) => void,
) => Work;

export function openChunkVisitor({ profile, open }: Stream, workspace: Workspace): ChunkVisitor {
  const read: Reader = open(workspace);
  const chunk = workspace.allocate(chunkTraces(profile) * strideOf(profile));
  return function* (firstTrace, traces, look) {
    for (const [first, count] of pieces(firstTrace, traces, chunkTraces(profile))) {
      yield* read(first, count, chunk);
      look(chunk, first, count);
    }
  };
}

/** What a step that computes a whole block of traces at once does with its memory. */
export interface BlockMaker {
  compute: (firstTrace: number, traces: number) => Work;
  /** Copies traces out of the last block. */
  copyOut: (firstTrace: number, traces: number, into: Address) => void;
}

/** Computes blocks on a fixed grid, so that a result does not depend on the range asked for. */
export function inBlocks(
  profile: Profile,
  blockTraces: number,
  prepare: (workspace: Workspace) => BlockMaker,
): Stream {
  return {
    profile,
    open(workspace) {
      const { compute, copyOut } = prepare(workspace);
      let ready: number | undefined;
      return function* (firstTrace, traces, into) {
        const end = firstTrace + traces;
        for (let trace = firstTrace; trace < end;) {
          const start = trace - (trace % blockTraces);
          if (ready !== start) yield* compute(start, Math.min(blockTraces, profile.traces - start));
          ready = start;
          const count = Math.min(end, start + blockTraces) - trace;
          copyOut(trace, count, into + (trace - firstTrace) * strideOf(profile));
          trace += count;
        }
      };
    },
  };
}
