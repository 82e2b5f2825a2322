import type { Address, Workspace } from '@gpr/kernels';
import { strideOf } from '../pipeline/stream';

/** Floats hold whole numbers up to twice this, which leaves room for a difference of two sums. */
const EXACT_LIMIT = 2 ** 23;

/** A sliding sum of raw counts, in floats: quick, and exact for the traces that it admits. */
export class WholeSum {
  readonly #workspace: Workspace;
  readonly #samples: number;
  readonly #stride: number;
  readonly #sum: Address;
  readonly #zeros: Address;
  readonly #unwanted: Address;
  #traces = 0;
  #peak = 0;

  constructor(workspace: Workspace, samples: number) {
    const stride = strideOf({ samples });
    this.#workspace = workspace;
    this.#samples = samples;
    this.#stride = stride;
    this.#sum = workspace.allocate(stride);
    this.#zeros = workspace.allocate(stride);
    this.#unwanted = workspace.allocate(stride);
  }

  clear(): void {
    this.#workspace.floats(this.#sum, this.#samples).fill(0);
    this.#traces = this.#peak = 0;
  }

  /** Whether the sum stays exact with each of these traces in it. Ask before they enter. */
  admit(first: Address, traces = 1): boolean {
    const peak = this.#workspace.kernels.wholePeak(first, this.#stride, traces, this.#samples);
    this.#peak = Math.max(this.#peak, peak);
    return this.#peak * (this.#traces + 1) < EXACT_LIMIT;
  }

  add(trace: Address): void {
    this.slideAndSubtract(trace, undefined, trace, this.#unwanted);
  }

  /** Moves the window, and writes a trace of it less its mean. Only a full window can do a run. */
  slideAndSubtract(
    entering: Address | undefined,
    leaving: Address | undefined,
    trace: Address,
    to: Address,
    run = 1,
  ): void {
    if (entering !== undefined) this.#traces++;
    if (leaving !== undefined) this.#traces--;
    this.#workspace.kernels.slideWholeRun(
      to,
      trace,
      this.#sum,
      entering ?? this.#zeros,
      leaving ?? this.#zeros,
      this.#stride,
      run,
      this.#samples,
      this.#traces,
    );
  }
}
