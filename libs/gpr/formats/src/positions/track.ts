import type { Position } from '@gpr/core';
import { chordLength } from '@gpr/depth';

/** A place in metres, in a projected or local frame. */
export interface MapPoint {
  x: number;
  y: number;
  elevationM?: number;
}

/** Positions from a file of their own. With neither list, they are in order along the line. */
export interface Track {
  points: Position[] | MapPoint[];
  /** Each point's trace in the original recording, from 0. */
  traces?: number[];
  /** Each point's distance along the line, in m. */
  distancesM?: number[];
}

/** The length of a path up to each of its points, in m, on the level. */
export function lengthsAlong(points: readonly (Position | MapPoint)[]): number[] {
  let length = 0;
  return points.map((point, i) => (length += i === 0 ? 0 : stepLength(points[i - 1]!, point)));
}

function stepLength(from: Position | MapPoint, to: Position | MapPoint): number {
  if ('x' in from) return Math.hypot((to as MapPoint).x - from.x, (to as MapPoint).y - from.y);
  return chordLength(from, to as Position);
}
