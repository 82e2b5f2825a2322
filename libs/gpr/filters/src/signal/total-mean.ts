import type { Progress } from '@gpr/core';
import { firstPass, openVisitor } from '../pipeline/stages';
import { strideOf, type Stream } from '../pipeline/stream';
import { TraceSum } from './trace-sum';

/** Subtracts the mean of all traces from each. The first reader finds it for all the others. */
export function lessTotalMean(input: Stream, onProgress?: (progress: Progress) => void): Stream {
  const { profile } = input;
  let total: Float64Array | undefined;
  return {
    profile,
    open(workspace) {
      const visit = openVisitor(input, workspace);
      const sum = new TraceSum(workspace, profile.samples);
      return function* (firstTrace, traces, into) {
        if (!total) {
          yield* firstPass(visit, profile, onProgress, (trace) => sum.slide(trace));
          total = sum.values.slice();
        }
        sum.restore(total, profile.traces);
        yield* visit(firstTrace, traces, (from, trace) =>
          sum.subtractMean(from, into + (trace - firstTrace) * strideOf(profile)),
        );
      };
    },
  };
}
