import type { Workspace } from '@gpr/kernels';
import { inBlocks, type BlockMaker } from '../pipeline/stages';
import {
  DOUBLE_BYTES,
  FLOAT_BYTES,
  pieces,
  strideOf,
  type Stream,
  type Work,
} from '../pipeline/stream';
import { polar } from '../signal/complex';
import { QUAD, VECTOR_BYTES } from '../signal/fourier';
import { spectralFilter } from '../signal/spectral-filter';
import { openWithoutGaps, type MigrationGrid } from './grid';

const BLOCK_TRACES = 1024;
/** The kernel sums so many traces at once. */
const TILE = 16;
/** And so many distances. */
const BAND = 32;
const TERM_BYTES = 16;

/** Sums along diffraction curves. `taper` weighs a trace by its distance, from 0 traces away on. */
export function kirchhoffInBlocks(
  input: Stream,
  grid: MigrationGrid,
  taper: readonly number[],
): Stream {
  const width = Math.min(BLOCK_TRACES, Math.ceil(grid.traces / TILE) * TILE);
  const stream = inBlocks(input.profile, width, (workspace) =>
    kirchhoffBlock(input, grid, taper, width, workspace),
  );
  return { ...stream, batchTraces: width };
}

function kirchhoffBlock(
  input: Stream,
  { samples, traces: total, offset, moveout }: MigrationGrid,
  taper: readonly number[],
  width: number,
  workspace: Workspace,
): BlockMaker {
  const { kernels } = workspace;
  const stride = strideOf({ samples });
  const reach = taper.length - 1;
  const visit = openWithoutGaps(input, workspace);
  const halfDerivative = spectralFilter(workspace, samples, (frequency) =>
    polar(Math.sqrt(2 * Math.PI * frequency), -Math.PI / 4),
  );
  // Both are upright, with spare rows for the interpolation and the transposes to run into.
  const panelPitch = oddLines(width + 2 * reach + QUAD);
  const panel = workspace.allocate((samples + QUAD) * panelPitch);
  const imagePitch = oddLines(width + QUAD);
  const image = workspace.allocate((samples + QUAD) * imagePitch);
  const terms = workspace.allocate(samples * (BAND + 1) * TERM_BYTES);
  const weights = workspace.allocate(taper.length * DOUBLE_BYTES);
  // Each term adds a left and a right trace, and at distance 0 those are the same one.
  const scaled = taper.map(
    (share, away) => ((away === 0 ? 0.5 : share) * moveout) / Math.sqrt(2 * Math.PI),
  );
  workspace.doubles(weights, taper.length).set(scaled);

  function* load(start: number, stop: number): Work {
    const [first, end] = [Math.max(start, 0), Math.min(stop, total)];
    yield* visit(first, end - first, (chunk, firstTrace, traces) => {
      for (const [j, count] of pieces(0, traces, QUAD)) {
        const column = panel + (firstTrace + j - start) * FLOAT_BYTES;
        kernels.spreadQuad(column, panelPitch, halfDerivative(chunk + j * stride, count), samples);
      }
    });
    for (let row = panel; row < panel + samples * panelPitch; row += panelPitch) {
      workspace.clear(row, row + (first - start) * FLOAT_BYTES);
      workspace.clear(row + (end - start) * FLOAT_BYTES, row + panelPitch);
    }
  }

  return {
    *compute(firstTrace, traces) {
      yield* load(firstTrace - reach, firstTrace + traces + reach);
      workspace.clear(image, image + samples * imagePitch);
      for (const [nearest, band] of pieces(0, taper.length, BAND)) {
        kernels.listTerms(terms, samples, offset, panelPitch, moveout, weights, nearest, band);
        for (let at = 0; at < traces * FLOAT_BYTES; at += TILE * FLOAT_BYTES) {
          kernels.sumTerms(
            image + at,
            imagePitch,
            samples,
            panel + reach * FLOAT_BYTES + at,
            panelPitch,
            terms,
          );
        }
        yield;
      }
    },
    copyOut(skipped, traces, into) {
      for (const [j, count] of pieces(0, traces, QUAD)) {
        kernels.fromQuad(
          image + (skipped + j) * FLOAT_BYTES,
          imagePitch,
          into + j * stride,
          stride,
          count,
          samples,
        );
      }
    },
  };
}

/** Bytes for a row of floats: an odd number of cache lines, so that rows do not evict each other. */
function oddLines(floats: number): number {
  const lineBytes = 4 * VECTOR_BYTES;
  return (Math.ceil((floats * FLOAT_BYTES) / lineBytes) | 1) * lineBytes;
}
