import type { MapFix, Profile } from '@gpr/core';
import { isOnEarth, positionOf } from '../../positions/fix-list';
import type { Places, Stations } from './stations';

/** Further than this from the origin of a frame, a trace at 0, 0 is one that has no position. */
const LOCAL_FRAME_M = 10_000;

/** Positions and distances from the traces' coordinates, since SEG-Y has no field for a spacing. */
export function describeGeometry(
  stations: Stations,
  warn: (warning: string) => void,
): Partial<Profile> {
  if (!stations.anyPlace) return {};
  const { traces, count, elevationsM } = stations;
  const places = bestPlaces(stations);
  const [x, y] = [places.x.subarray(0, count), places.y.subarray(0, count)];
  const hasElevations = elevationsM.some(Boolean);
  const points = (): MapFix[] =>
    Array.from(x, (_, i) =>
      hasElevations
        ? { trace: traces[i]!, x: x[i]!, y: y[i]!, elevationM: elevationsM[i]! }
        : { trace: traces[i]!, x: x[i]!, y: y[i]! },
    );

  const mislabelled = !stations.geographic && areDegrees(x, y, traces[count - 1]!);
  if (mislabelled) {
    warn(
      'As metres, the coordinates would put the traces under 0.5 mm apart, so they are taken as ' +
        'longitude and latitude. --gps FILE overrides that.',
    );
  }
  if (stations.geographic || mislabelled) {
    const gpsFixes = points()
      .map((point) => ({ trace: point.trace, ...positionOf(point.y, point.x, point.elevationM) }))
      .filter(isOnEarth);
    return gpsFixes.length > 0 ? { gpsFixes } : {};
  }
  const traceSpacingM = evenSpacing(stations, x, y);
  if (y.some(Boolean) || x.some((value, i) => i > 0 && value < x[i - 1]!)) {
    const projected = x.some((value, i) => Math.abs(value) + Math.abs(y[i]!) > LOCAL_FRAME_M);
    return {
      traceSpacingM,
      mapFixes: points().filter((point) => !projected || point.x || point.y),
    };
  }
  // With no y, x is the distance along the line.
  const mapFixes = hasElevations ? points() : undefined;
  if (traceSpacingM) return { traceSpacingM, startDistanceM: x[0], mapFixes };
  if (x[0] === x.at(-1)) return {};
  return {
    distances: Array.from(x, (distanceM, i) => ({ trace: traces[i]!, distanceM })),
    mapFixes,
  };
}

/** Programs write degrees and leave the unit unset, or set to a length. No radar steps so finely. */
function areDegrees(x: Float64Array, y: Float64Array, lastTrace: number): boolean {
  let reach = 0;
  for (let i = 0; i < x.length; i++) {
    if (Math.abs(x[i]!) > 180 || Math.abs(y[i]!) > 90) return false;
    reach = Math.max(reach, Math.hypot(x[i]! - x[0]!, y[i]! - y[0]!));
  }
  return Math.abs(y[0]!) > 1 && reach > 0 && reach < Math.min(0.2, 0.0005 * lastTrace);
}

/** The midpoint, else halfway between the antennas, else the one antenna that the file gives. */
function bestPlaces({ midpoint, source, receiver }: Stations): Pick<Places, 'x' | 'y'> {
  if (midpoint.given) return midpoint;
  if (!source.given || !receiver.given) return source.given ? source : receiver;
  return {
    x: source.x.map((x, i) => (x + receiver.x[i]!) / 2),
    y: source.y.map((y, i) => (y + receiver.y[i]!) / 2),
  };
}

/** The spacing of points that are evenly spread on a straight line, to within their rounding. */
function evenSpacing(
  { traces, count, resolution }: Stations,
  x: Float64Array,
  y: Float64Array,
): number | undefined {
  const lastTrace = traces[count - 1]!;
  const [stepX, stepY] = [(x.at(-1)! - x[0]!) / lastTrace, (y.at(-1)! - y[0]!) / lastTrace];
  const spacing = Math.hypot(stepX, stepY);
  if (!(spacing > 0)) return undefined;
  const tolerance = Math.min(1.01 * resolution, (spacing * lastTrace) / 50);
  for (let i = 0; i < count; i++) {
    if (Math.abs(x[i]! - x[0]! - traces[i]! * stepX) > tolerance) return undefined;
    if (Math.abs(y[i]! - y[0]! - traces[i]! * stepY) > tolerance) return undefined;
  }
  return spacing;
}
