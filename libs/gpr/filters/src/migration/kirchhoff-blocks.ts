import type { Workspace } from '@gpr/kernels';
import { eachGroup, inBlocks, openChunkVisitor, type BlockMaker } from '../pipeline/stages';
import { strideOf, type Stream } from '../pipeline/stream';
import { polar } from '../signal/complex';
import { Fourier, powerOfTwoFrom, QUAD, VECTOR_BYTES } from '../signal/fourier';
import { spectralFilter } from '../signal/spectral-filter';
import { DiffractionSums, WAVENUMBERS } from './diffraction-sums';
import { withoutGaps, type MigrationGrid } from './grid';
import { Stretch } from './stretch';

/** Stretches in a block share the work on the curves' weights. More cost as much in fresh memory as they save. */
const MOST_STRETCHES = 4;
/** A block of several stretches takes no more than this. */
const COMFORTABLE_BYTES = 128 * 1024 * 1024;
/** Terms times wavenumbers in a block of about half a second. Less does not repay a thread's memory. */
const SLOW_BLOCK = 2 ** 30;
/** Shorter transforms only add calls. */
const SHORTEST = 256;

/** A block has `count` transforms of `length` traces. Each gives `useful` after a `margin`. */
interface Layout {
  length: number;
  margin: number;
  useful: number;
  count: number;
}

/** Sums along diffraction curves. `taper` weighs a trace by its distance, from 0 traces away on. */
export function kirchhoffInBlocks(
  input: Stream,
  grid: MigrationGrid,
  taper: readonly number[],
): Stream {
  const layout = chooseLayout(grid, taper.length - 1);
  const derived = halfDerivative(withoutGaps(input));
  const width = layout.count * layout.useful;
  const stream = inBlocks(input.profile, width, (workspace) =>
    kirchhoffBlock(derived, grid, taper, layout, workspace),
  );
  const isSlow = grid.samples * taper.length * layout.length >= SLOW_BLOCK;
  return isSlow ? { ...stream, batchTraces: width } : stream;
}

function chooseLayout({ samples, traces }: MigrationGrid, reach: number): Layout {
  const length = powerOfTwoFrom(Math.max(3 * reach, SHORTEST));
  // In one piece, a line needs only enough zeros to keep its ends from wrapping into each other.
  const whole = powerOfTwoFrom(Math.max(traces + reach, 2 * WAVENUMBERS));
  if (whole <= length) return { length: whole, margin: 0, useful: traces, count: 1 };
  const useful = length - 2 * reach;
  const fitting = Math.ceil(COMFORTABLE_BYTES / (length * strideOf({ samples })));
  const count = Math.min(MOST_STRETCHES, fitting, Math.ceil(traces / useful));
  return { length, margin: reach, useful, count };
}

function halfDerivative(input: Stream): Stream {
  const { samples } = input.profile;
  const stride = strideOf(input.profile);
  return eachGroup(input, QUAD, (workspace) => {
    const derive = spectralFilter(workspace, samples, (frequency) =>
      polar(Math.sqrt(2 * Math.PI * frequency), -Math.PI / 4),
    );
    return (first, traces) =>
      workspace.kernels.fromQuad(
        derive(first, traces),
        VECTOR_BYTES,
        first,
        stride,
        traces,
        samples,
      );
  });
}

function kirchhoffBlock(
  input: Stream,
  grid: MigrationGrid,
  taper: readonly number[],
  { length, margin, useful, count }: Layout,
  workspace: Workspace,
): BlockMaker {
  const visit = openChunkVisitor(input, workspace);
  const fourier = new Fourier(workspace, length);
  const all = Array.from({ length: count }, () => new Stretch(workspace, grid.samples, fourier));
  const sums = new DiffractionSums(workspace, grid, taper, fourier, count);
  return {
    *compute(firstTrace, traces) {
      const stretches = all.slice(0, Math.ceil(traces / useful));
      stretches.forEach((one, k) => one.moveTo(firstTrace + k * useful - margin, grid.traces));
      const first = Math.max(firstTrace - margin, 0);
      const end = Math.min(firstTrace + traces + margin, grid.traces);
      yield* visit(first, end - first, (...chunk) => {
        for (const stretch of stretches) stretch.take(...chunk);
      });
      for (const stretch of stretches) yield* stretch.toWavenumbers();
      yield* sums.apply(stretches);
      for (const stretch of stretches) yield* stretch.toTraces();
    },
    copyOut(firstTrace, traces, into) {
      for (let done = 0; done < traces;) {
        const trace = firstTrace + done;
        const run = Math.min(traces - done, useful - (trace % useful));
        all[Math.floor(trace / useful) % count]!.copyOut(trace, run, into + done * strideOf(grid));
        done += run;
      }
    },
  };
}
