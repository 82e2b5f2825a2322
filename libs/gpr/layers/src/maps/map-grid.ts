import { GprError } from '@gpr/core';
import { requirePositive } from '@gpr/depth';

const MAX_CELLS = 16_000_000;

/** A metric frame. Without an EPSG code it is local, or the file did not name it. */
export interface MapFrame {
  name: string;
  epsg?: number;
}

/** Where the square cells of a north-up grid lie, in metres. */
export interface GridLayout {
  columns: number;
  rows: number;
  cellM: number;
  leftM: number;
  topM: number;
}

export interface MapGrid extends GridLayout {
  frame: MapFrame;
  /** Row by row from the top; NaN is an empty cell. */
  values: Float32Array;
}

/** Eastings and northings, in metres. */
export interface Places {
  x: Float64Array;
  y: Float64Array;
}

export interface Bounds {
  left: number;
  right: number;
  bottom: number;
  top: number;
}

export function boundsOf({ x, y }: Places): Bounds {
  const bounds = { left: Infinity, right: -Infinity, bottom: Infinity, top: -Infinity };
  for (let index = 0; index < x.length; index++) {
    bounds.left = Math.min(bounds.left, x[index]!);
    bounds.right = Math.max(bounds.right, x[index]!);
    bounds.bottom = Math.min(bounds.bottom, y[index]!);
    bounds.top = Math.max(bounds.top, y[index]!);
  }
  return bounds;
}

export function diagonalOf({ left, right, bottom, top }: Bounds): number {
  return Math.hypot(right - left, top - bottom);
}

/** The largest of 1, 2 or 5 times a power of ten that is not above a length. */
export function roundLength(length: number): number {
  const power = Math.floor(Math.log10(length) + 1e-9);
  const digit = [5, 2].find((candidate) => candidate * 10 ** power <= length * (1 + 1e-9)) ?? 1;
  return Number(`${digit}e${power}`);
}

/** The cells that cover some bounds. Their edges are whole multiples, so that grids line up. */
export function layoutOver(bounds: Bounds, cellM: number): GridLayout {
  requirePositive('cell size', cellM);
  const leftM = Math.min(bounds.left, Math.floor(bounds.left / cellM + 1e-9) * cellM);
  const topM = Math.max(bounds.top, Math.ceil(bounds.top / cellM - 1e-9) * cellM);
  const columns = Math.floor((bounds.right - leftM) / cellM) + 1;
  const rows = Math.floor((topM - bounds.bottom) / cellM) + 1;
  if (columns * rows <= MAX_CELLS) return { columns, rows, cellM, leftM, topM };
  throw new GprError(
    'over-limit',
    `Cells of ${cellM} m make a grid of ${columns} × ${rows}, over the limit of ${MAX_CELLS} ` +
      'cells. Give a larger cell size.',
  );
}

/** The index of the cell that holds a place. */
export function cellAt({ columns, cellM, leftM, topM }: GridLayout, x: number, y: number): number {
  return Math.floor((topM - y) / cellM) * columns + Math.floor((x - leftM) / cellM);
}

/** The cells whose centres lie between two eastings, as the first and the last. */
export function columnsBetween(layout: GridLayout, west: number, east: number): [number, number] {
  return centresBetween(west - layout.leftM, east - layout.leftM, layout.cellM, layout.columns);
}

export function rowsBetween(layout: GridLayout, south: number, north: number): [number, number] {
  return centresBetween(layout.topM - north, layout.topM - south, layout.cellM, layout.rows);
}

export function eastingOf({ leftM, cellM }: GridLayout, column: number): number {
  return leftM + (column + 0.5) * cellM;
}

export function northingOf({ topM, cellM }: GridLayout, row: number): number {
  return topM - (row + 0.5) * cellM;
}

/** The slack keeps a centre that lies exactly on a border from being lost to rounding. */
function centresBetween(from: number, to: number, cellM: number, count: number): [number, number] {
  const slack = 1e-7;
  return [
    Math.max(0, Math.ceil(from / cellM - 0.5 - slack)),
    Math.min(count - 1, Math.floor(to / cellM - 0.5 + slack)),
  ];
}

export function median(values: ArrayLike<number>): number | undefined {
  return Float64Array.from(values).sort()[values.length >>> 1];
}
