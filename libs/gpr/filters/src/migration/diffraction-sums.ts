import type { Address, Workspace } from '@gpr/kernels';
import { DOUBLE_BYTES, FLOAT_BYTES, pieces, type Work } from '../pipeline/stream';
import { POINT_BYTES, QUAD, type Fourier } from '../signal/fourier';
import type { MigrationGrid } from './grid';
import type { Stretch } from './stretch';

/** The kernel sums so many at once. */
export const WAVENUMBERS = 16;
const ROW_BYTES = (WAVENUMBERS / QUAD) * POINT_BYTES;
const TERM_BYTES = 12;
const FOLD_BYTES = 80;
/** For the interpolation and the transposes to run into. */
const SPARE_ROWS = 9;
/** The engine swaps in optimised code only between calls, so none should be long. */
const ROWS_IN_A_CALL = 64;

/** Kirchhoff's sum, on stretches that have been turned into wavenumbers. */
export class DiffractionSums {
  readonly #workspace: Workspace;
  readonly #fourier: Fourier;
  readonly #samples: number;
  readonly #distances: number;
  readonly #terms: Address;
  readonly #cosines: Address;
  readonly #folds: Address;
  /** One for each stretch, with a row for each sample. */
  readonly #panels: Address;
  readonly #pitch: number;

  constructor(
    workspace: Workspace,
    grid: MigrationGrid,
    taper: readonly number[],
    fourier: Fourier,
    stretches: number,
  ) {
    const { samples, offset, moveout } = grid;
    this.#workspace = workspace;
    this.#fourier = fourier;
    this.#samples = samples;
    this.#distances = taper.length;
    this.#pitch = (samples + SPARE_ROWS) * ROW_BYTES;
    this.#panels = workspace.allocate(stretches * this.#pitch);
    this.#terms = workspace.allocate(samples * (taper.length + 1) * TERM_BYTES);
    this.#cosines = workspace.allocate(taper.length * WAVENUMBERS * FLOAT_BYTES);
    this.#folds = workspace.allocate((samples + 1) * FOLD_BYTES);

    const weights = workspace.allocate(taper.length * DOUBLE_BYTES);
    const scale = moveout / Math.sqrt(2 * Math.PI) / fourier.length;
    // A cosine is half of a left and a right trace, and at distance 0 those are the same one.
    const scaled = taper.map((share, away) => (away === 0 ? 1 : 2 * share) * scale);
    workspace.doubles(weights, taper.length).set(scaled);
    workspace.kernels.listTerms(this.#terms, samples, offset, moveout, weights, taper.length);
  }

  /** Replaces each stretch by its sums, scaled for the transform back. */
  *apply(stretches: readonly Stretch[]): Work {
    // Wavenumber 0 is stored unlike the rest, so it is the last of a group of its own.
    for (let first = 1 - WAVENUMBERS; first < this.#fourier.length / 2; first += WAVENUMBERS) {
      this.#move(stretches, 'gather', first);
      yield* this.#sum(stretches.length, first);
      this.#move(stretches, 'scatter', first);
    }
  }

  *#sum(panels: number, firstWavenumber: number): Work {
    const { kernels } = this.#workspace;
    const { twiddles, length } = this.#fourier;
    kernels.listCosines(this.#cosines, this.#distances, firstWavenumber, twiddles, length);
    let terms = this.#terms;
    for (const [row, rows] of pieces(0, this.#samples, ROWS_IN_A_CALL)) {
      terms = kernels.sumCurves(
        this.#panels,
        this.#pitch,
        panels,
        row,
        rows,
        terms,
        this.#cosines,
        this.#folds,
      );
      yield;
    }
  }

  #move(stretches: readonly Stretch[], way: 'gather' | 'scatter', firstWavenumber: number): void {
    stretches.forEach((stretch, index) => {
      for (let k = 0; k < WAVENUMBERS; k += QUAD) {
        const points = this.#panels + index * this.#pitch + (k / QUAD) * POINT_BYTES;
        stretch[way](firstWavenumber + k, points, ROW_BYTES);
      }
    });
  }
}
