import type { Address, Workspace } from '@gpr/kernels';
import { inBlocks, type BlockMaker } from '../pipeline/stages';
import { strideOf, type Stream, type Work } from '../pipeline/stream';
import { Fourier, POINT_BYTES, powerOfTwoFrom, QUAD, VECTOR_BYTES } from '../signal/fourier';
import { openWithoutGaps, type MigrationGrid } from './grid';
import { StoltMapping } from './stolt-mapping';

const SAMPLES_IN_A_STRIP = 8;
/** Traces added to the reach, for the width of the wavelet. */
const SAFETY = 32;
/** Above this, a block is made as short as its overlap allows. */
const COMFORTABLE_BYTES = 256 * 1024 * 1024;

/** A transform of `length` traces gives `useful` of them, and needs `margin` more on each side. */
interface Layout {
  length: number;
  margin: number;
  useful: number;
}

/** Migrates in blocks that overlap by the reach, so memory does not grow with the line. */
export function stoltInBlocks(input: Stream, grid: MigrationGrid): Stream {
  const layout = chooseLayout(grid);
  const stream = inBlocks(input.profile, layout.useful, (workspace) =>
    stoltBlock(input, grid, layout, workspace),
  );
  return { ...stream, batchTraces: layout.useful };
}

function chooseLayout({ samples, traces, reach }: MigrationGrid): Layout {
  const margin = reach + SAFETY;
  const roomy = powerOfTwoFrom(Math.max(6 * margin, 1024));
  const length =
    roomy * strideOf({ samples }) <= COMFORTABLE_BYTES ? roomy : powerOfTwoFrom(3 * margin);
  // In one piece, a line needs only enough zeros to keep its ends from wrapping into each other.
  const whole = powerOfTwoFrom(traces + Math.min(margin, Math.max(3 * traces, 1024)));
  return whole <= length
    ? { length: whole, margin: 0, useful: traces }
    : { length, margin, useful: length - 2 * margin };
}

function stoltBlock(
  input: Stream,
  grid: MigrationGrid,
  { length, margin }: Layout,
  workspace: Workspace,
): BlockMaker {
  const { kernels } = workspace;
  const { samples } = grid;
  const stride = strideOf(grid);
  const visit = openWithoutGaps(input, workspace);
  const fourier = new Fourier(workspace, length);
  const mapping = new StoltMapping(workspace, grid, length);
  // A power of two apart, the strips would all compete for the same lines of the cache.
  const pitch = (length + 6) * POINT_BYTES;
  const count = Math.ceil(samples / SAMPLES_IN_A_STRIP);
  const base = workspace.allocate(count * pitch);
  const strips = Array.from({ length: count }, (_, strip) => base + strip * pitch);
  const point = (index: number): Address => base + index * POINT_BYTES;

  function* load(start: number): Work {
    const [first, end] = [Math.max(start, 0), Math.min(start + length, grid.traces)];
    for (const strip of strips) {
      workspace.clear(strip, strip + (first - start) * POINT_BYTES);
      workspace.clear(strip + (end - start) * POINT_BYTES, strip + pitch);
    }
    yield* visit(first, end - first, (chunk, trace, traces) => {
      kernels.toStrips(point(trace - start), pitch, chunk, stride, traces, samples);
    });
  }

  function migrateWavenumbers(first: number): void {
    const [real, imaginary] = [mapping.samples, mapping.samples + VECTOR_BYTES];
    kernels.gatherTime(real, point(first), POINT_BYTES, pitch, samples);
    kernels.gatherTime(imaginary, point(length - first), -POINT_BYTES, pitch, samples);
    mapping.migrate(first);
    kernels.scatterTime(real, point(first), POINT_BYTES, pitch, samples);
    kernels.scatterTime(imaginary, point(length - first), -POINT_BYTES, pitch, samples);
  }

  return {
    *compute(firstTrace) {
      yield* load(firstTrace - margin);
      for (const strip of strips) {
        fourier.forward(strip);
        kernels.partSignals(strip, length, false);
        yield;
      }
      for (let wavenumber = 1; wavenumber < length / 2; wavenumber += QUAD) {
        migrateWavenumbers(wavenumber);
        yield;
      }
      for (const strip of strips) {
        // What is flat, at wavenumber 0, does not move. It lacks only the transform's scaling.
        const flat = workspace.floats(strip, SAMPLES_IN_A_STRIP);
        flat.set(flat.map((value) => value / length));
        kernels.partSignals(strip, length, true);
        fourier.inverse(strip);
        yield;
      }
    },
    copyOut: (skipped, traces, into) =>
      kernels.fromStrips(point(margin + skipped), pitch, into, stride, traces, samples),
  };
}
