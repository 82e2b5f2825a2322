import type { Address, Workspace } from '@gpr/kernels';
import { FLOAT_BYTES } from '../pipeline/stream';

/** A point of a series: the real parts of four independent values, then their imaginary parts. */
export const POINT_BYTES = 32;
export const VECTOR_BYTES = 16;
/** How many series the kernels transform side by side. */
export const QUAD = 4;

export function powerOfTwoFrom(least: number): number {
  return 2 ** Math.ceil(Math.log2(least));
}

/** Transforms series of one length, a power of two, in place and without scaling. */
export class Fourier {
  /** As long as a series and a few points more. It is free between transforms. */
  readonly scratch: Address;
  readonly length: number;
  /** The cosine and sine of −2πk/length, as two floats for each k. */
  readonly twiddles: Address;
  readonly #workspace: Workspace;

  constructor(workspace: Workspace, length: number) {
    this.#workspace = workspace;
    this.length = length;
    this.scratch = workspace.allocate((length + 8) * POINT_BYTES);
    this.twiddles = workspace.allocate(2 * length * FLOAT_BYTES);
    const twiddles = workspace.floats(this.twiddles, 2 * length);
    for (let k = 0; k < length; k++) {
      twiddles[2 * k] = Math.cos((-2 * Math.PI * k) / length);
      twiddles[2 * k + 1] = Math.sin((-2 * Math.PI * k) / length);
    }
  }

  forward(series: Address): void {
    this.#workspace.kernels.fourier(series, this.scratch, this.length, this.twiddles, false);
  }

  inverse(series: Address): void {
    this.#workspace.kernels.fourier(series, this.scratch, this.length, this.twiddles, true);
  }
}
