import type { Address, Workspace } from '@gpr/kernels';
import { chunkTraces, pieces, strideOf, type Stream, type Work } from '../pipeline/stream';
import { TraceRing } from '../pipeline/trace-ring';
import { WindowSum } from './window-sum';

/** A longer window is not kept in memory: its two ends and its middle are each read in turn. */
const LARGEST_RING_BYTES = 32 * 1024 * 1024;

/** Subtracts from each trace the mean of itself and `half` neighbours each side. */
export function lessRunningMean(input: Stream, half: number): Stream {
  return {
    profile: input.profile,
    open(workspace) {
      const window = new SlidingWindow(input, half, workspace);
      return window.read.bind(window);
    },
  };
}

class SlidingWindow {
  readonly #half: number;
  readonly #traces: number;
  readonly #stride: number;
  readonly #chunk: number;
  readonly #sum: WindowSum;
  readonly #entering: TraceRing;
  readonly #middle: TraceRing;
  readonly #leaving: TraceRing;
  /** The trace whose window is in the sum. */
  #centre = NaN;

  constructor(input: Stream, half: number, workspace: Workspace) {
    this.#half = half;
    this.#traces = input.profile.traces;
    this.#stride = strideOf(input.profile);
    this.#chunk = chunkTraces(input.profile);
    this.#sum = new WindowSum(workspace, input.profile.samples, this.#chunk);
    // In whole chunks, so that the ring seldom wraps inside one.
    const span = (Math.ceil((2 * half + 1) / this.#chunk) + 1) * this.#chunk;
    const fits = Math.min(span, this.#traces) * this.#stride <= LARGEST_RING_BYTES;
    const whole = fits ? new TraceRing(input, workspace, span) : undefined;
    const ring = (): TraceRing => whole ?? new TraceRing(input, workspace, this.#chunk);
    [this.#entering, this.#middle, this.#leaving] = [ring(), ring(), ring()];
  }

  *read(firstTrace: number, traces: number, into: Address): Work {
    const end = firstTrace + traces;
    while (firstTrace < end) {
      const count = Math.min(this.#chunk, end - firstTrace);
      if (this.#centre !== firstTrace - 1 || this.#sum.isWorn) yield* this.#startAt(firstTrace);
      yield* this.#load(this.#leaving, firstTrace - this.#half - 1, count);
      yield* this.#load(this.#middle, firstTrace, count);
      yield* this.#load(this.#entering, firstTrace + this.#half, count);
      const done =
        this.#subtractRuns(firstTrace, count, into) || this.#subtract(firstTrace, count, into);
      firstTrace += done;
      into += done * this.#stride;
    }
  }

  /** The quick way, away from the ends. Returns how many traces it did. */
  #subtractRuns(firstTrace: number, traces: number, into: Address): number {
    const isInside = firstTrace > this.#half && firstTrace + traces + this.#half <= this.#traces;
    let done = 0;
    while (isInside && done < traces && this.#centre === firstTrace + done - 1) {
      const trace = firstTrace + done;
      const entering = trace + this.#half;
      const leaving = trace - this.#half - 1;
      const run = Math.min(
        traces - done,
        this.#entering.runFrom(entering),
        this.#middle.runFrom(trace),
        this.#leaving.runFrom(leaving),
      );
      const to = into + done * this.#stride;
      if (
        !this.#sum.slideRun(
          this.#entering.at(entering),
          this.#leaving.at(leaving),
          this.#middle.at(trace),
          to,
          run,
        )
      )
        break;
      this.#centre += run;
      done += run;
    }
    return done;
  }

  /** Returns how many traces it did, which is fewer than asked for if the sum must be rebuilt. */
  #subtract(firstTrace: number, traces: number, into: Address): number {
    for (let j = 0; j < traces; j++) {
      const trace = firstTrace + j;
      const entering = trace + this.#half;
      const leaving = trace - this.#half - 1;
      const moves = this.#centre !== trace;
      this.#sum.slideAndSubtract(
        moves && entering < this.#traces ? this.#entering.at(entering) : undefined,
        moves && leaving >= 0 ? this.#leaving.at(leaving) : undefined,
        this.#middle.at(trace),
        into + j * this.#stride,
      );
      this.#centre = trace;
      if (this.#sum.isWorn) return j;
    }
    return traces;
  }

  *#startAt(trace: number): Work {
    const first = Math.max(0, trace - this.#half);
    const end = Math.min(this.#traces, trace + this.#half + 1);
    this.#sum.clear();
    yield* this.#load(this.#leaving, first - 1, 1);
    for (const [start, count] of pieces(first, end - first, this.#chunk)) {
      yield* this.#load(this.#entering, start, count);
      for (let j = start; j < start + count; j++) this.#sum.add(this.#entering.at(j));
    }
    this.#centre = trace;
  }

  #load(ring: TraceRing, first: number, count: number): Work {
    return ring.load(Math.max(0, first), Math.min(this.#traces, first + count));
  }
}
