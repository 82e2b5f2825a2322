import type { Form } from '../form';
import { without } from '../raster/metadata';
import { floatType } from '../raster/pixels';
import { readValues, type Raster, type RasterSource, type RasterWindow } from '../raster/raster';

/** Where each pixel of a window comes from. The centre of the input's first pixel is (0, 0). */
export interface Positions {
  xs: Float64Array;
  ys: Float64Array;
}

interface Kernel {
  /** How many pixels are weighed along each axis. */
  taps: number;
  weight(distance: number): number;
}

const kernels = new Map<string, Kernel>([
  ['nearest neighbor', { taps: 1, weight: () => 1 }],
  ['bilinear', { taps: 2, weight: (d) => 1 - d }],
  // Keys's kernel with a = −0.5, which reproduces a quadratic exactly.
  [
    'cubic convolution',
    {
      taps: 4,
      weight: (d) => (d < 1 ? (1.5 * d - 2.5) * d * d + 1 : ((2.5 - 0.5 * d) * d - 4) * d + 2),
    },
  ],
]);

/** A read may be this many times the pixels that are needed from it, before it is split. */
const maxWaste = 16;

/** The pixels of a raster that takes its values from positions in another, by the form's method. */
export function sampled(
  form: Form,
  input: Raster,
  positionsOf: (window: RasterWindow) => Positions,
): Pick<RasterSource, 'bands' | 'dataType' | 'metadata' | 'read'> {
  const method = form.has('method') ? form.text('method') : 'nearest neighbor';
  const kernel =
    kernels.get(method.toLowerCase()) ??
    form.fail(`"method" is "${method}", and must be one of ${[...kernels.keys()].join(', ')}`);
  const copies = kernel.taps === 1;
  const dataType = copies ? input.dataType : floatType(input.dataType);
  const metadata = without(input.metadata, 'x start', 'y start');
  const blank = copies ? Number(metadata['data ignore value'] ?? NaN) : NaN;
  return {
    bands: input.bands,
    dataType,
    metadata: copies ? metadata : without(metadata, 'data ignore value'),
    async read(window) {
      const values = new Float64Array(window.columns * window.rows).fill(NaN);
      await fill(values, positionsOf(window), { input, kernel, window });
      return Number.isNaN(blank) ? values : values.map((v) => (Number.isNaN(v) ? blank : v));
    },
  };
}

interface Job {
  input: Raster;
  kernel: Kernel;
  window: RasterWindow;
}

/** Reads the box around the positions, in halves while it is mostly pixels that are not needed. */
async function fill(values: Float64Array, { xs, ys }: Positions, job: Job): Promise<void> {
  const { input, kernel } = job;
  const [column, columns] = spanOf(xs, input.columns, kernel);
  const [row, rows] = spanOf(ys, input.rows, kernel);
  if (columns <= 0 || rows <= 0) return;
  if (rows > kernel.taps && columns * rows > maxWaste * kernel.taps ** 2 * values.length) {
    const half = values.length >> 1;
    for (const range of [[0, half], [half]]) {
      const part = { xs: xs.subarray(...range), ys: ys.subarray(...range) };
      await fill(values.subarray(...range), part, job);
    }
    return;
  }
  const box = { ...job.window, column, row, columns, rows };
  const pixels = await readValues(input, box);
  for (let i = 0; i < values.length; i++) {
    if (isInside(xs[i]!, input.columns) && isInside(ys[i]!, input.rows)) {
      values[i] = interpolate(pixels, box, xs[i]! - column, ys[i]! - row, kernel);
    }
  }
}

function isInside(position: number, size: number): boolean {
  return position >= -0.5 && position <= size - 0.5;
}

function firstTap(position: number, { taps }: Kernel): number {
  return Math.floor(position - taps / 2 + 1);
}

/** The first pixel that the positions need along an axis, and how many. */
function spanOf(positions: Float64Array, size: number, kernel: Kernel): [number, number] {
  let [least, most] = [Infinity, -Infinity];
  for (const position of positions) {
    if (!isInside(position, size)) continue;
    least = Math.min(least, position);
    most = Math.max(most, position);
  }
  const first = clamp(firstTap(least, kernel), size);
  return [first, Math.min(size, firstTap(most, kernel) + kernel.taps) - first];
}

function clamp(index: number, size: number): number {
  return Math.max(0, Math.min(size - 1, index));
}

/** Taps past the edge repeat the edge's pixel. A NaN that has no weight has no effect. */
function interpolate(
  pixels: Float64Array,
  { columns, rows }: RasterWindow,
  x: number,
  y: number,
  kernel: Kernel,
): number {
  const left = firstTap(x, kernel);
  const top = firstTap(y, kernel);
  let sum = 0;
  for (let row = top; row < top + kernel.taps; row++) {
    const rowWeight = kernel.weight(Math.abs(y - row));
    const start = clamp(row, rows) * columns;
    for (let column = left; column < left + kernel.taps; column++) {
      const weight = rowWeight * kernel.weight(Math.abs(x - column));
      if (weight !== 0) sum += weight * pixels[start + clamp(column, columns)]!;
    }
  }
  return sum;
}

/** Positions from a function of the window's columns and rows. */
export function positionsFrom(
  place: (column: number, row: number) => readonly [number, number],
): (window: RasterWindow) => Positions {
  return ({ column, row, columns, rows }) => {
    const [xs, ys] = [new Float64Array(columns * rows), new Float64Array(columns * rows)];
    for (let i = 0; i < xs.length; i++) {
      [xs[i], ys[i]] = place(column + (i % columns), row + Math.floor(i / columns));
    }
    return { xs, ys };
  };
}
