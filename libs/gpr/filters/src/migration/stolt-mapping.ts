import type { Address, Workspace } from '@gpr/kernels';
import { FLOAT_BYTES } from '../pipeline/stream';
import { polar } from '../signal/complex';
import { Fourier, POINT_BYTES, powerOfTwoFrom } from '../signal/fourier';
import type { MigrationGrid } from './grid';

// The spectrum is interpolated from four bins with a Kaiser-Bessel kernel. With the trace padded to
// twice its length that is right to about 0.1 %; linear interpolation needs far more padding.
const TAPS = 4;
const KAISER_BETA = 9;
/** Places between two bins that the kernels' table has. */
const STEPS = 512;

/** Migrates four wavenumbers at once: from time to frequency, through Stolt's mapping, and back. */
export class StoltMapping {
  /** Where the caller puts the samples, and finds the result. */
  readonly samples: Address;
  readonly #workspace: Workspace;
  readonly #grid: MigrationGrid;
  readonly #length: number;
  readonly #binsPerWavenumber: number;
  readonly #fourier: Fourier;
  readonly #series: Address;
  readonly #table: Address;
  readonly #corrections: Address;

  /** @param lineLength The length of the transform along the line, whose scaling is undone here. */
  constructor(workspace: Workspace, grid: MigrationGrid, lineLength: number) {
    const span = grid.offset + grid.samples;
    const length = powerOfTwoFrom(Math.max(2 * span, 16));
    this.#workspace = workspace;
    this.#grid = grid;
    this.#length = length;
    this.#binsPerWavenumber = length / (lineLength * grid.moveout);
    this.#fourier = new Fourier(workspace, length);
    this.#series = workspace.allocate(length * POINT_BYTES);
    this.samples = this.#series + grid.offset * POINT_BYTES;
    this.#table = allocateFloats(workspace, interpolationTable(span / 2 / length));
    const corrections = Array.from({ length: grid.samples }, (_, i) => {
      return 1 / (damping((grid.offset + i - span / 2) / length) * length * lineLength);
    });
    this.#corrections = allocateFloats(workspace, corrections);
  }

  migrate(firstWavenumber: number): void {
    const { kernels } = this.#workspace;
    const [series, length] = [this.#series, this.#length];
    this.#workspace.clear(series, this.samples);
    this.#workspace.clear(
      this.samples + this.#grid.samples * POINT_BYTES,
      series + length * POINT_BYTES,
    );
    kernels.weighPoints(this.samples, this.#corrections, this.#grid.samples);
    this.#fourier.forward(series);
    kernels.mapFrequencies(
      series,
      this.#fourier.scratch,
      length,
      this.#table,
      firstWavenumber,
      this.#binsPerWavenumber,
    );
    this.#fourier.inverse(series);
  }
}

/** The kernel's weights, with the phase that centres it on the trace: `centre` of the way along. */
function interpolationTable(centre: number): number[] {
  return Array.from({ length: STEPS }, (_, step) => {
    const weights = Array.from({ length: TAPS }, (_, tap) => {
      const away = step / STEPS + 1 - tap;
      return polar(kaiserBessel(away), -2 * Math.PI * away * centre);
    });
    return [...weights.map(([re]) => re), ...weights.map(([, im]) => im)];
  }).flat();
}

function kaiserBessel(bins: number): number {
  const quarterSquare = (KAISER_BETA ** 2 * (1 - ((2 * bins) / TAPS) ** 2)) / 4;
  let sum = 0;
  for (let k = 1, term = 1; term > 1e-9; term *= quarterSquare / k ** 2, k++) sum += term;
  return sum;
}

/** What interpolating scales a sample by, at a share of the padded length from the centre. */
function damping(share: number): number {
  const root = Math.sqrt(KAISER_BETA ** 2 - (Math.PI * TAPS * share) ** 2);
  return (TAPS * Math.sinh(root)) / root;
}

function allocateFloats(workspace: Workspace, values: readonly number[]): Address {
  const address = workspace.allocate(values.length * FLOAT_BYTES);
  workspace.floats(address, values.length).set(values);
  return address;
}
