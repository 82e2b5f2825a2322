import type { Address, Workspace } from '@gpr/kernels';
import { chunkTraces, pieces, type Stream, type Work } from '../pipeline/stream';
import { TraceRing } from '../pipeline/trace-ring';
import { TraceSum } from './trace-sum';

/** Prepares to write the mean of traces `first` to `end − 1`, for ranges that mostly follow on. */
export function openTraceMean(
  input: Stream,
  workspace: Workspace,
): (first: number, end: number, to: Address) => Work {
  const { samples, traces } = input.profile;
  const chunk = chunkTraces(input.profile);
  const ring = new TraceRing(input, workspace, 2 * chunk);
  const sum = new TraceSum(workspace, samples);
  return function* (first, end, to) {
    sum.clear();
    for (const [start, count] of pieces(first, end - first, chunk)) {
      // Whole chunks are asked for, since the steps before are slow on a trace or two.
      yield* ring.load(start, Math.min(Math.ceil((start + count) / chunk) * chunk, traces));
      for (let trace = start; trace < start + count; trace++) sum.slide(ring.at(trace));
    }
    sum.storeMean(to);
  };
}
