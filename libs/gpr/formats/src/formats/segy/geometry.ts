import type { MapFix, Profile } from '@gpr/core';
import { isOnEarth, positionOf } from '../../positions/fix-list';
import { isGiven, type Pair, type Station } from './trace-header';

/** Further than this from the origin of a frame, a trace at 0, 0 is one that has no position. */
const LOCAL_FRAME_M = 10_000;

/** Positions and distances from the traces' coordinates, since SEG-Y has no field for a spacing. */
export function describeGeometry(all: readonly Station[]): Partial<Profile> {
  const geographic = all.some((station) => station.geographic && hasPlace(station));
  const stations = all.filter((station) => station.geographic === geographic);
  const placeOf = placeChooser(stations);
  if (!placeOf) return {};
  const hasElevations = stations.some(({ elevationM }) => elevationM !== 0);
  const points = stations.map((station): MapFix => {
    const [x, y] = placeOf(station);
    const { trace, elevationM } = station;
    return hasElevations ? { trace, x, y, elevationM } : { trace, x, y };
  });
  if (geographic) {
    const fixes = points.map(({ trace, x, y, elevationM }) => ({
      trace,
      ...positionOf(y, x, elevationM),
    }));
    return fixes.some(isOnEarth) ? { gpsFixes: fixes.filter(isOnEarth) } : {};
  }
  const projected = points.some(({ x, y }) => y !== 0 && Math.hypot(x, y) > LOCAL_FRAME_M);
  const placed = projected ? points.filter(({ x, y }) => isGiven([x, y])) : points;
  const traceSpacingM =
    placed.length === all.length ? evenSpacing(placed, stations[0]!.resolution) : undefined;
  const alongX = placed.every(({ x, y }, i) => y === 0 && (i === 0 || x >= placed[i - 1]!.x));
  if (!alongX) return { traceSpacingM, mapFixes: placed };
  // With no y, x is the distance along the line.
  const mapFixes = hasElevations ? placed : undefined;
  if (traceSpacingM) return { traceSpacingM, startDistanceM: placed[0]!.x, mapFixes };
  const moves = placed.at(-1)!.x > placed[0]!.x;
  return moves
    ? { distances: placed.map(({ trace, x }) => ({ trace, distanceM: x })), mapFixes }
    : {};
}

export function hasPlace({ source, receiver, midpoint }: Station): boolean {
  return isGiven(source) || isGiven(receiver) || isGiven(midpoint);
}

/** The midpoint, else halfway between the antennas, else the one antenna that the file gives. */
function placeChooser(stations: readonly Station[]): ((station: Station) => Pair) | undefined {
  const [midpoint, source, receiver] = (['midpoint', 'source', 'receiver'] as const).map((key) =>
    stations.some((station) => isGiven(station[key])),
  );
  if (midpoint) return (station) => station.midpoint;
  if (source && receiver) {
    return ({ source: s, receiver: r }) => [(s[0] + r[0]) / 2, (s[1] + r[1]) / 2];
  }
  if (source) return (station) => station.source;
  return receiver ? (station) => station.receiver : undefined;
}

/** The spacing of points that are evenly spread on a straight line, to within their rounding. */
function evenSpacing(points: readonly MapFix[], resolution: number): number | undefined {
  const [first, last] = [points[0]!, points.at(-1)!];
  const length = Math.hypot(last.x - first.x, last.y - first.y);
  const even = points.every(({ trace, x, y }) => {
    const share = (trace - first.trace) / (last.trace - first.trace);
    const [evenX, evenY] = [
      first.x + share * (last.x - first.x),
      first.y + share * (last.y - first.y),
    ];
    return Math.hypot(x - evenX, y - evenY) <= Math.min(1.5 * resolution, length / 50);
  });
  return even && length > 0 ? length / (last.trace - first.trace) : undefined;
}
