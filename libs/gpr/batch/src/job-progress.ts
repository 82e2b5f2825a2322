import type { Progress } from '@gpr/core';

/** Makes one rising share of a job's passes, without knowing beforehand how many there will be. */
export class JobProgress {
  readonly #onShare: ((share: number) => void) | undefined;
  /** The share at which the pass in hand began. */
  #start = 0;
  #percent = 0;

  constructor(onShare: ((share: number) => void) | undefined) {
    this.#onShare = onShare;
  }

  /** A first pass takes a third of what is left. */
  readonly ofFirstPass = (progress: Progress): void => this.#advance(progress, 1 / 3);

  readonly ofWriting = (progress: Progress): void => this.#advance(progress, 1);

  #advance({ done, total }: Progress, weight: number): void {
    const share = 1 - (1 - this.#start) * (1 - (weight * done) / total);
    if (done === total) this.#start = share;
    // Blocks come by the thousand, and a worker would post a message for each.
    const percent = Math.floor(100 * share);
    if (percent > this.#percent) this.#onShare?.((this.#percent = percent) / 100);
  }
}
