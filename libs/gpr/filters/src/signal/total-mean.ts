import { openVisitor } from '../pipeline/stages';
import { strideOf, type Stream } from '../pipeline/stream';
import { TraceSum } from './trace-sum';

/** Subtracts the mean of all traces from each. The first reader finds it for all the others. */
export function lessTotalMean(input: Stream): Stream {
  const { profile } = input;
  let total: Float64Array | undefined;
  return {
    profile,
    open(workspace) {
      const visit = openVisitor(input, workspace);
      const sum = new TraceSum(workspace, profile.samples);
      return function* (firstTrace, traces, into) {
        if (!total) {
          yield* visit(0, profile.traces, (trace) => sum.slide(trace));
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
