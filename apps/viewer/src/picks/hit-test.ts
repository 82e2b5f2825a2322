import type { Point } from '../plot/viewport';
import type { AnchorPlace } from './edit-lines';
import { linePoints, type Line } from './layer';

/** How many traces and samples away from the pointer still counts as under it. */
export type Reach = Point;

/** The index of the nearest point within reach, or −1. */
export function nearestWithin(points: readonly Point[], at: Point, reach: Reach): number {
  let [nearest, least] = [-1, 1];
  points.forEach(({ trace, sample }, index) => {
    const away =
      ((trace - at.trace) / reach.trace) ** 2 + ((sample - at.sample) / reach.sample) ** 2;
    if (away <= least) [nearest, least] = [index, away];
  });
  return nearest;
}

export function anchorAt(lines: readonly Line[], at: Point, reach: Reach): AnchorPlace | undefined {
  return lines
    .map(({ anchors }, line) => ({ line, anchor: nearestWithin(anchors, at, reach) }))
    .findLast(({ anchor }) => anchor >= 0);
}

/** Where a new anchor would go, if the pointer is on a line between two of its anchors. */
export function gapAt(lines: readonly Line[], at: Point, reach: Reach): AnchorPlace | undefined {
  for (const [line, { anchors, points }] of lines.entries()) {
    for (let anchor = 1; anchor < anchors.length; anchor++) {
      const between = points ?? linePoints({ anchors: anchors.slice(anchor - 1, anchor + 1) });
      if (nearestWithin(between, at, reach) >= 0) return { line, anchor };
      if (points) break;
    }
  }
  return undefined;
}
