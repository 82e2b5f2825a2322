import { GprError } from '@gpr/core';
import { linearAxis } from './axis';
import { drawChart, penFor, plotWithin, type PageOptions } from './chart';
import type { ColorMapName } from './color-maps';
import { checkContrast, fullRange, type ValueRange } from './contrast';
import type { Overlay, Point } from './draw-overlays';
import type { Raster, Rectangle } from './raster';
import type { DrawingContext } from './style';

/** A raster with the coordinates of its outer edges: a map, a depth slice or a semblance panel. */
export interface LabelledGrid extends Raster {
  x: { label: string; left: number; right: number };
  y: { label: string; top: number; bottom: number };
  /** For the colour bar: `Depth (m)`. */
  valueLabel: string;
}

/** Drawn over a grid, in its coordinates. */
export interface GridOverlay {
  shape: 'curve' | 'points';
  points: readonly Point[];
  /** Listed in the legend. */
  name?: string;
  color?: string;
}

export interface GridFigureOptions extends PageOptions {
  /** Default: `viridis`. */
  colorMap?: ColorMapName;
  /** Default: from the least value to the greatest. */
  range?: ValueRange;
  /** A unit is as long across as down, as a map needs. Default: false. */
  equalScale?: boolean;
  overlays?: readonly GridOverlay[];
}

/** Room for the seven digits of a northing. */
const EXTRA_LEFT = 34;

/** Draws a grid with its axes and colour bar. Cells that hold NaN stay empty. */
export function drawGridFigure(
  context: DrawingContext,
  grid: LabelledGrid,
  options: GridFigureOptions,
): void {
  checkGrid(grid);
  checkContrast(options);
  const { colorMap = 'viridis', range = fullRange(grid.values), overlays = [] } = options;
  const plot = plotWithin(options, { extraLeft: EXTRA_LEFT });
  const { x, y } = options.equalScale ? widenedTo(plot, grid) : grid;
  const cells = cropOf(grid, { x, y });
  const raster = shrink(grid, cells.width / plot.width, cells.height / plot.height);
  const chart = {
    raster,
    crop: cropOf({ ...grid, ...raster }, { x, y }),
    plot,
    bottom: linearAxis(x.label, x.left, x.right),
    left: linearAxis(y.label, y.top, y.bottom),
    smooth: false,
    colorMap,
    range,
    valueLabel: grid.valueLabel,
    overlays: overlays.map((overlay) => overlayOf(overlay, { x, y })),
  };
  drawChart(penFor(context, options), chart, options);
}

type Extent = Pick<LabelledGrid, 'x' | 'y'>;

function checkGrid({ columns, rows, values, x, y }: LabelledGrid): void {
  const spans = [x.right - x.left, y.bottom - y.top];
  const hasArea = spans.every((span) => span !== 0 && Number.isFinite(span));
  if (hasArea && values.length > 0 && values.length === columns * rows) return;
  throw new GprError(
    'bad-parameter',
    `A grid of ${columns} × ${rows} cells needs as many values, and edges that differ.`,
  );
}

/** The grid's extent with a margin, grown about its middle to the plot's shape. */
function widenedTo(plot: Rectangle, { x, y }: Extent): Extent {
  const [across, down] = [x.right - x.left, y.bottom - y.top];
  const perPixel = 1.06 * Math.max(Math.abs(across) / plot.width, Math.abs(down) / plot.height);
  const growX = (Math.sign(across) * perPixel * plot.width - across) / 2;
  const growY = (Math.sign(down) * perPixel * plot.height - down) / 2;
  return {
    x: { ...x, left: x.left - growX, right: x.right + growX },
    y: { ...y, top: y.top - growY, bottom: y.bottom + growY },
  };
}

function cropOf(grid: LabelledGrid, { x, y }: Extent): Rectangle {
  const perX = grid.columns / (grid.x.right - grid.x.left);
  const perY = grid.rows / (grid.y.bottom - grid.y.top);
  return {
    left: (x.left - grid.x.left) * perX,
    top: (y.top - grid.y.top) * perY,
    width: (x.right - x.left) * perX,
    height: (y.bottom - y.top) * perY,
  };
}

/** Averages the filled cells that share a pixel, so that a line one cell wide stays visible. */
function shrink(raster: Raster, columnsPerPixel: number, rowsPerPixel: number): Raster {
  const columns = Math.max(1, Math.floor(raster.columns / Math.max(1, columnsPerPixel)));
  const rows = Math.max(1, Math.floor(raster.rows / Math.max(1, rowsPerPixel)));
  const sums = new Float64Array(columns * rows);
  const counts = new Uint32Array(columns * rows);
  raster.values.forEach((value, cell) => {
    if (!Number.isFinite(value)) return;
    const row = Math.floor((Math.floor(cell / raster.columns) * rows) / raster.rows);
    const at = row * columns + Math.floor(((cell % raster.columns) * columns) / raster.columns);
    sums[at]! += value;
    counts[at]!++;
  });
  return { columns, rows, values: sums.map((sum, at) => sum / counts[at]!) };
}

function overlayOf({ shape, points, name, color }: GridOverlay, { x, y }: Extent): Overlay {
  const shares = points.map((point) => ({
    x: (point.x - x.left) / (x.right - x.left),
    y: (point.y - y.top) / (y.bottom - y.top),
  }));
  return { name, color, runs: shape === 'curve' ? [shares] : shares.map((point) => [point]) };
}
