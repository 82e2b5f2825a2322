import { clamp, type Extent, type Viewport } from './viewport';

/** `count` cells along one axis, each `step` traces or samples wide, starting at `first`. */
export interface Cells {
  first: number;
  step: number;
  count: number;
}

/** The part of a profile that a picture shows, a cell to a pixel. */
export interface Grid {
  columns: Cells;
  rows: Cells;
}

export interface Size {
  width: number;
  height: number;
}

/**
 * The grid for a view, with a margin as a share of its size. Steps are powers of two and cells
 * start on multiples of them, so a cell holds the same traces wherever the view is panned to.
 */
export function gridFor(view: Viewport, size: Size, extent: Extent, margin = 0): Grid {
  return {
    columns: cellsFor([view.left, view.right], size.width, extent.traces, margin),
    rows: cellsFor([view.top, view.bottom], size.height, extent.samples, margin),
  };
}

/** Whether one grid holds all of another's cells. */
export function covers(outer: Grid, inner: Grid): boolean {
  return (['columns', 'rows'] as const).every((axis) => {
    const [held, wanted] = [outer[axis], inner[axis]];
    return held.step === wanted.step && held.first <= wanted.first && end(held) >= end(wanted);
  });
}

/** The same span in cells of another width. */
export function restepped(cells: Cells, step: number): Cells {
  const first = Math.floor(cells.first / step) * step;
  return { first, step, count: Math.ceil((end(cells) - first) / step) };
}

/** One past the last trace or sample. The last cell may reach beyond the profile. */
export function end({ first, step, count }: Cells): number {
  return first + step * count;
}

function cellsFor(edges: [number, number], pixels: number, total: number, margin: number): Cells {
  const [low, high] = [Math.min(...edges) + 0.5, Math.max(...edges) + 0.5];
  const span = high - low;
  const step = 2 ** Math.max(0, Math.round(Math.log2(span / Math.max(1, pixels))));
  const first = clamp(Math.floor(low - margin * span), 0, total - 1);
  const last = clamp(Math.ceil(high + margin * span), first + 1, total);
  return restepped({ first, step: 1, count: last - first }, step);
}
