import type { Address, Workspace } from '@gpr/kernels';
import { DOUBLE_BYTES, FLOAT_BYTES, strideOf } from '../pipeline/stream';

/** A sum of traces, sample by sample, in doubles. */
export class TraceSum {
  readonly #workspace: Workspace;
  readonly #samples: number;
  readonly #sum: Address;
  readonly #zeros: Address;
  #traces = 0;

  constructor(workspace: Workspace, samples: number) {
    const stride = strideOf({ samples });
    this.#workspace = workspace;
    this.#samples = samples;
    this.#sum = workspace.allocate((stride / FLOAT_BYTES) * DOUBLE_BYTES);
    this.#zeros = workspace.allocate(stride);
  }

  /** The sums themselves, as a view. */
  get values(): Float64Array {
    return this.#workspace.doubles(this.#sum, this.#samples);
  }

  clear(): void {
    this.values.fill(0);
    this.#traces = 0;
  }

  /** Takes up the `values` of an earlier sum of so many traces. */
  restore(values: Float64Array, traces: number): void {
    this.values.set(values);
    this.#traces = traces;
  }

  /** Adds a trace, takes one out, or both. */
  slide(entering: Address | undefined, leaving?: Address): void {
    const { kernels } = this.#workspace;
    kernels.slideSum(this.#sum, entering ?? this.#zeros, leaving ?? this.#zeros, this.#samples);
    if (entering !== undefined) this.#traces++;
    if (leaving !== undefined) this.#traces--;
  }

  /** Slides a full window along a run of traces, and writes each less the mean of its window. */
  slideRun(entering: Address, leaving: Address, trace: Address, to: Address, run: number): void {
    const stride = strideOf({ samples: this.#samples });
    this.#workspace.kernels.slideRun(
      to,
      trace,
      this.#sum,
      entering,
      leaving,
      stride,
      run,
      this.#samples,
      this.#traces,
    );
  }

  storeMean(to: Address): void {
    this.#workspace.kernels.storeMean(to, this.#sum, this.#samples, this.#traces);
  }

  /** Writes a trace less the mean. */
  subtractMean(trace: Address, to: Address): void {
    this.#workspace.kernels.subtractMean(to, trace, this.#sum, this.#samples, this.#traces);
  }
}
