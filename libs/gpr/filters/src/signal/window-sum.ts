import type { Address, Workspace } from '@gpr/kernels';
import { FLOAT_BYTES, strideOf } from '../pipeline/stream';
import { TraceSum } from './trace-sum';
import { WholeSum } from './whole-sum';

/** A double has 29 bits more than a float. A sum is rebuilt well before those are used up. */
const SPARE_PRECISION = 2 ** 20;

/** The sum of a sliding window of traces, in which no value has any effect once it has left. */
export class WindowSum {
  readonly #workspace: Workspace;
  readonly #samples: number;
  #whole: WholeSum | undefined;
  readonly #sum: TraceSum;
  /** NaN and infinity cannot be subtracted again, so they stay out of the sum and are counted. */
  readonly #gaps: Int32Array;
  readonly #cleaned: { entering: Address; leaving: Address };
  readonly #peaks: Address;
  #gapCount = 0;
  /** The total of the traces' peaks, and the most that it has been. */
  #size = 0;
  #largestSize = 0;

  constructor(workspace: Workspace, samples: number, longestRun: number) {
    const stride = strideOf({ samples });
    this.#workspace = workspace;
    this.#samples = samples;
    this.#whole = new WholeSum(workspace, samples);
    this.#sum = new TraceSum(workspace, samples);
    this.#peaks = workspace.allocate(2 * longestRun * FLOAT_BYTES);
    this.#gaps = new Int32Array(samples);
    this.#cleaned = { entering: workspace.allocate(stride), leaving: workspace.allocate(stride) };
  }

  /**
   * Whether the sum must be cleared and filled again, and the last result is void: far larger values
   * have left their rounding errors behind, or doubles have had to take over.
   */
  get isWorn(): boolean {
    return this.#size * SPARE_PRECISION < this.#largestSize;
  }

  clear(): void {
    this.#whole?.clear();
    this.#sum.clear();
    this.#gaps.fill(0);
    this.#gapCount = this.#size = this.#largestSize = 0;
  }

  add(trace: Address): void {
    if (!this.#whole) this.#slide(trace, undefined);
    else if (!this.#refusesWhole(trace)) this.#whole.add(trace);
  }

  /** Moves the window, and writes a trace of it less its mean: NaN where it holds a gap. */
  slideAndSubtract(
    entering: Address | undefined,
    leaving: Address | undefined,
    trace: Address,
    to: Address,
  ): void {
    if (this.#whole) {
      if (!this.#refusesWhole(entering)) this.#whole.slideAndSubtract(entering, leaving, trace, to);
      return;
    }
    this.#slide(entering, leaving);
    this.#sum.subtractMean(trace, to);
    if (this.#gapCount === 0) return;
    const result = this.#workspace.floats(to, this.#samples);
    for (let i = 0; i < result.length; i++) if (this.#gaps[i]! > 0) result[i] = NaN;
  }

  /** The same for a run of traces, if none needs special care. Returns whether it did. */
  slideRun(entering: Address, leaving: Address, trace: Address, to: Address, run: number): boolean {
    if (this.#whole) {
      if (!this.#whole.admit(entering, run)) return false;
      this.#whole.slideAndSubtract(entering, leaving, trace, to, run);
    } else {
      if (this.#gapCount > 0 || !this.#accountRun(entering, leaving, run)) return false;
      this.#sum.slideRun(entering, leaving, trace, to, run);
    }
    return true;
  }

  /** Notes the sizes of a run, unless it brings a gap or would wear the sum out. */
  #accountRun(entering: Address, leaving: Address, run: number): boolean {
    const { kernels } = this.#workspace;
    const stride = strideOf({ samples: this.#samples });
    kernels.listPeaks(entering, stride, run, this.#samples, this.#peaks);
    kernels.listPeaks(leaving, stride, run, this.#samples, this.#peaks + run * FLOAT_BYTES);
    const peaks = this.#workspace.floats(this.#peaks, 2 * run);
    let size = this.#size;
    let largest = this.#largestSize;
    for (let j = 0; j < run; j++) {
      largest = Math.max(largest, size + peaks[j]!);
      size += peaks[j]! - peaks[run + j]!;
      if (!(size < Infinity && size * SPARE_PRECISION >= largest)) return false;
    }
    this.#size = size;
    this.#largestSize = largest;
    return true;
  }

  /** The first trace that the quick sum cannot take ends its use for good. */
  #refusesWhole(entering: Address | undefined): boolean {
    if (entering === undefined || this.#whole?.admit(entering)) return false;
    this.#whole = undefined;
    this.#largestSize = Infinity;
    return true;
  }

  #slide(entering: Address | undefined, leaving: Address | undefined): void {
    this.#sum.slide(
      entering === undefined ? undefined : this.#account(entering, 1, this.#cleaned.entering),
      leaving === undefined ? undefined : this.#account(leaving, -1, this.#cleaned.leaving),
    );
  }

  /** Notes a trace's size and gaps, and returns where its finite values are. */
  #account(trace: Address, sign: 1 | -1, spare: Address): Address {
    const peak = this.#workspace.kernels.peak(trace, this.#samples);
    if (!Number.isFinite(peak))
      return this.#account(this.#withoutGaps(trace, sign, spare), sign, spare);
    this.#size += sign * peak;
    this.#largestSize = Math.max(this.#largestSize, this.#size);
    return trace;
  }

  #withoutGaps(trace: Address, sign: 1 | -1, to: Address): Address {
    const values = this.#workspace.floats(to, this.#samples);
    values.set(this.#workspace.floats(trace, this.#samples));
    for (let i = 0; i < values.length; i++) {
      if (Number.isFinite(values[i])) continue;
      values[i] = 0;
      this.#gaps[i]! += sign;
      this.#gapCount += sign;
    }
    return to;
  }
}
