/** The mean and the extremes, sample by sample, of the traces that share one column of pixels. */
export class TraceStack {
  /** Both are set by {@link finish}. */
  readonly mean: Float64Array;
  /** The signed distance from the mean to the value farthest from it. */
  readonly outlier: Float64Array;
  readonly #sum: Float64Array;
  readonly #gaps: Uint32Array;
  readonly #lowest: Float32Array;
  readonly #highest: Float32Array;
  #traces = 0;

  constructor(samples: number) {
    this.mean = new Float64Array(samples);
    this.outlier = new Float64Array(samples);
    this.#sum = new Float64Array(samples);
    this.#gaps = new Uint32Array(samples);
    this.#lowest = new Float32Array(samples).fill(Infinity);
    this.#highest = new Float32Array(samples).fill(-Infinity);
  }

  /** Adds the trace that begins at `start`. Values that are not finite are left out. */
  add(data: Float32Array, start: number): void {
    const sum = this.#sum;
    const lowest = this.#lowest;
    const highest = this.#highest;
    for (let i = 0; i < sum.length; i++) {
      const value = data[start + i]!;
      if (!Number.isFinite(value)) {
        this.#gaps[i]!++;
        continue;
      }
      sum[i]! += value;
      if (value < lowest[i]!) lowest[i] = value;
      if (value > highest[i]!) highest[i] = value;
    }
    this.#traces++;
  }

  /** Works out the results, and empties the stack for the next column. */
  finish(): void {
    for (let i = 0; i < this.mean.length; i++) {
      const mean = this.#sum[i]! / (this.#traces - this.#gaps[i]!);
      const up = this.#highest[i]! - mean;
      const down = this.#lowest[i]! - mean;
      this.mean[i] = mean;
      this.outlier[i] = up >= -down ? up : down;
    }
    this.#traces = 0;
    this.#sum.fill(0);
    this.#gaps.fill(0);
    this.#lowest.fill(Infinity);
    this.#highest.fill(-Infinity);
  }
}
