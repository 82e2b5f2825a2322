import type { Workspace } from '@gpr/kernels';
import { inBlocks, openChunkVisitor, type BlockMaker } from '../pipeline/stages';
import { strideOf, type Stream } from '../pipeline/stream';
import { Fourier, POINT_BYTES, powerOfTwoFrom, QUAD } from '../signal/fourier';
import { withoutGaps, type MigrationGrid } from './grid';
import { StoltMapping } from './stolt-mapping';
import { Stretch } from './stretch';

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
    stoltBlock(withoutGaps(input), grid, layout, workspace),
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
  const visit = openChunkVisitor(input, workspace);
  const stretch = new Stretch(workspace, grid.samples, new Fourier(workspace, length));
  const mapping = new StoltMapping(workspace, grid, length);
  return {
    *compute(firstTrace) {
      const start = firstTrace - margin;
      const [first, end] = [Math.max(start, 0), Math.min(start + length, grid.traces)];
      stretch.moveTo(start, grid.traces);
      yield* visit(first, end - first, (...chunk) => stretch.take(...chunk));
      yield* stretch.toWavenumbers();
      for (let wavenumber = 1; wavenumber < length / 2; wavenumber += QUAD) {
        stretch.gather(wavenumber, mapping.samples, POINT_BYTES);
        mapping.migrate(wavenumber);
        stretch.scatter(wavenumber, mapping.samples, POINT_BYTES);
        yield;
      }
      // What is flat does not move. It lacks only the transform's scaling.
      stretch.scaleFlat(1 / length);
      yield* stretch.toTraces();
    },
    copyOut: (firstTrace, traces, into) => stretch.copyOut(firstTrace, traces, into),
  };
}
