import { sourceOf, type Radargram } from '@gpr/core';
import { Workspace } from '@gpr/kernels';
import { packTraces, unpackTraces } from './packing';
import { chunkTraces, pieces, strideOf, type Stream } from './stream';
import { runNow } from './work';

export function streamOfRadargram(radargram: Radargram): Stream {
  const { profile } = sourceOf(radargram);
  const { data, samples } = radargram;
  return {
    profile,
    open: (workspace) =>
      function* (firstTrace, traces, into) {
        const wanted = data.subarray(firstTrace * samples, (firstTrace + traces) * samples);
        unpackTraces(workspace, wanted, samples, into);
        yield;
      },
  };
}

/** Computes a whole stream that began with {@link streamOfRadargram}. */
export function radargramOfStream({ profile, open }: Stream): Radargram {
  const { samples, traces } = profile;
  const workspace = new Workspace();
  const read = open(workspace);
  const chunk = workspace.allocate(chunkTraces(profile) * strideOf(profile));
  const data = new Float32Array(samples * traces);
  for (const [first, count] of pieces(0, traces, chunkTraces(profile))) {
    runNow(read(first, count, chunk));
    data.set(packTraces(workspace, chunk, samples, count), first * samples);
  }
  return { ...profile, data };
}
