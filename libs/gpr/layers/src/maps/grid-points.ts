import { GprError, type Position } from '@gpr/core';
import { requirePositive } from '@gpr/depth';
import { boundsOf, diagonalOf, layoutOver, roundLength, type MapGrid } from './map-grid';
import { project } from './projection';

const DEFAULT_CELLS_ACROSS = 300;

/** A value at a latitude and longitude, such as one line of an XYZ file. */
export interface XyzPoint extends Position {
  value: number;
}

export interface GridOptions {
  /** In m. Default: a round size that gives some hundreds of cells across. */
  cell?: number;
  /** A cell further than this, in m, from every point stays empty. Default: the usual gap. */
  maxDistance?: number;
}

export interface GriddedPoints {
  grid: MapGrid;
  /** As used. */
  maxDistanceM: number;
  warnings: string[];
}

/**
 * Interpolates points linearly over their Delaunay triangles, in UTM or polar stereographic.
 * Points in one place are averaged, and points all on one line fill only the cells they touch.
 */
export async function gridPoints(
  points: readonly XyzPoint[],
  { cell, maxDistance }: GridOptions = {},
): Promise<GriddedPoints> {
  if (maxDistance !== undefined) requirePositive('maximum distance', maxDistance);
  const merged = averageByPlace(points);
  const places = await project(merged);
  const bounds = boundsOf(places);
  const layout = layoutOver(
    bounds,
    cell ?? roundLength(diagonalOf(bounds) / DEFAULT_CELLS_ACROSS || 1),
  );
  // d3-delaunay loads with it.
  const { Surface } = await import('./surface');
  const values = Float64Array.from(merged, (point) => point.value);
  const surface = new Surface(places, values);
  const maxDistanceM = maxDistance ?? Math.max(layout.cellM, surface.usualGap());
  return {
    grid: { ...layout, frame: places.frame, values: surface.sample(layout, maxDistanceM) },
    maxDistanceM,
    warnings: surface.isOneLine
      ? ['The points lie on one line, so only the cells that they touch are filled.']
      : [],
  };
}

/** Sorting also makes the result independent of the order of the points. */
function averageByPlace(points: readonly XyzPoint[]): XyzPoint[] {
  if (points.length === 0) throw new GprError('missing-input', 'There are no points to grid.');
  const stray = points.find((point) => !isOnGlobe(point) || !Number.isFinite(point.value));
  if (stray) {
    const given = `${stray.latitude}, ${stray.longitude}, ${stray.value}`;
    throw new GprError('bad-parameter', `${given} is not a latitude, a longitude and a value.`);
  }
  const merged: XyzPoint[] = [];
  let count = 0;
  for (const point of points.toSorted(byPlace)) {
    const last = merged.at(-1);
    if (last && byPlace(last, point) === 0) {
      last.value += (point.value - last.value) / ++count;
    } else {
      merged.push({ latitude: point.latitude, longitude: point.longitude, value: point.value });
      count = 1;
    }
  }
  return merged;
}

/** Longitudes may run to 360, as some programs count them. */
export function isOnGlobe({ latitude, longitude }: Position): boolean {
  return Math.abs(latitude) <= 90 && longitude >= -180 && longitude <= 360;
}

function byPlace(a: Position, b: Position): number {
  return a.latitude - b.latitude || a.longitude - b.longitude;
}
