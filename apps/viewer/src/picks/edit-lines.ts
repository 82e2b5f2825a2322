import type { Point } from '../plot/viewport';
import { linePoints, type Line } from './layer';

/** One anchor among a layer's lines. */
export interface AnchorPlace {
  line: number;
  anchor: number;
}

/** Lines after an edit, and the anchor to carry on from. */
export interface Edited {
  lines: readonly Line[];
  place?: AnchorPlace;
}

/** Inserts an anchor at a place. On a guided line its trace decides the place. */
export function withAnchor(lines: readonly Line[], place: AnchorPlace, point: Point): Edited {
  return reanchored(lines, place.line, point, (anchors) =>
    anchors.toSpliced(place.anchor, 0, point),
  );
}

export function withMovedAnchor(lines: readonly Line[], place: AnchorPlace, point: Point): Edited {
  return reanchored(lines, place.line, point, (anchors) => anchors.with(place.anchor, point));
}

/** Removes an anchor, and with the last one its line. */
export function withoutAnchor(lines: readonly Line[], place: AnchorPlace): Edited {
  const anchors = lines[place.line]!.anchors.toSpliced(place.anchor, 1);
  if (anchors.length === 0) return { lines: lines.toSpliced(place.line, 1) };
  return reanchored(lines, place.line, anchors[Math.max(0, place.anchor - 1)]!, () => anchors);
}

/** Cuts out all that lies in the box between two corners. What is left can still be edited. */
export function erased(lines: readonly Line[], from: Point, to: Point): readonly Line[] {
  const inBox = (point: Point): boolean =>
    (['trace', 'sample'] as const).every(
      (axis) => (point[axis] - from[axis]) * (point[axis] - to[axis]) <= 0,
    );
  return lines.flatMap((line) => {
    const points = linePoints(line);
    if (!points.some(inBox)) return [line];
    const runs: Point[][] = [[]];
    for (const point of points) {
      if (inBox(point)) runs.push([]);
      else runs.at(-1)!.push(point);
    }
    return runs.filter((run) => run.length > 0).map((run) => pieceOf(line, run));
  });
}

function pieceOf({ anchors, guide }: Line, run: Point[]): Line {
  if (anchors.length === 0) return { anchors, points: run };
  const isAnchor = ({ trace, sample }: Point): boolean =>
    anchors.some((anchor) => anchor.trace === trace && (guide ?? anchor.sample === sample));
  const kept = run
    .filter((point, index) => index === 0 || index === run.length - 1 || isAnchor(point))
    .map(({ trace, sample }) => ({ trace, sample: Math.round(sample) }));
  return guide ? { anchors: kept, guide, points: run } : { anchors: kept };
}

function reanchored(
  lines: readonly Line[],
  index: number,
  chosen: Point,
  change: (anchors: readonly Point[]) => readonly Point[],
): Edited {
  const old = lines[index]!;
  const line = old.guide
    ? guided(old, change(old.anchors), chosen)
    : { anchors: change(old.anchors) };
  const place = { line: index, anchor: line.anchors.indexOf(chosen) };
  return { lines: lines.with(index, line), place };
}

/** A guided line has one anchor to a trace, in order. The chosen one displaces any other. */
function guided({ guide, points }: Line, changed: readonly Point[], chosen: Point): Line {
  const anchors = changed
    .filter((anchor) => anchor === chosen || anchor.trace !== chosen.trace)
    .sort((a, b) => a.trace - b.trace);
  return anchors.length > 1 ? { anchors, guide, points, stale: true } : { anchors, guide };
}
