import type { Address, Workspace } from '@gpr/kernels';
import { strideOf } from '../pipeline/stream';
import { TraceSum } from './trace-sum';

/** A double has 29 bits more than a float. A sum is rebuilt well before those are used up. */
const SPARE_PRECISION = 2 ** 20;

/** The sum of a sliding window of traces, in which no value has any effect once it has left. */
export class WindowSum {
  readonly #workspace: Workspace;
  readonly #samples: number;
  readonly #sum: TraceSum;
  /** NaN and infinity cannot be subtracted again, so they stay out of the sum and are counted. */
  readonly #gaps: Int32Array;
  readonly #cleaned: { entering: Address; leaving: Address };
  #gapCount = 0;
  /** The total of the traces' peaks, and the most that it has been. */
  #size = 0;
  #largestSize = 0;

  constructor(workspace: Workspace, samples: number) {
    const stride = strideOf({ samples });
    this.#workspace = workspace;
    this.#samples = samples;
    this.#sum = new TraceSum(workspace, samples);
    this.#gaps = new Int32Array(samples);
    this.#cleaned = { entering: workspace.allocate(stride), leaving: workspace.allocate(stride) };
  }

  /** Whether far larger values have passed through, and left their rounding errors behind. */
  get isWorn(): boolean {
    return this.#size * SPARE_PRECISION < this.#largestSize;
  }

  clear(): void {
    this.#sum.clear();
    this.#gaps.fill(0);
    this.#gapCount = this.#size = this.#largestSize = 0;
  }

  slide(entering: Address | undefined, leaving?: Address): void {
    this.#sum.slide(
      entering === undefined ? undefined : this.#account(entering, 1, this.#cleaned.entering),
      leaving === undefined ? undefined : this.#account(leaving, -1, this.#cleaned.leaving),
    );
  }

  /** Writes a trace less the window's mean, which is NaN where the window holds a gap. */
  subtractMean(trace: Address, to: Address): void {
    this.#sum.subtractMean(trace, to);
    if (this.#gapCount === 0) return;
    const result = this.#workspace.floats(to, this.#samples);
    for (let i = 0; i < result.length; i++) if (this.#gaps[i]! > 0) result[i] = NaN;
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
