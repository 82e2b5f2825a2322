import type { GpsFix, Profile } from './profile';

export type Position = Omit<GpsFix, 'trace'>;

/** Positions, distances and elevations are all lists of knots, linear between trace numbers. */
export interface Knot {
  trace: number;
}

/** A value at a trace, linear between sorted knots; undefined outside them. */
export function interpolate<K extends Knot>(
  knots: readonly K[],
  trace: number,
  valueOf: (knot: K) => number,
): number | undefined {
  if (!covers(knots, trace)) return undefined;
  const { from, to, share } = segmentAt(knots, trace);
  return valueOf(from) + share * (valueOf(to) - valueOf(from));
}

/**
 * The knot that would lie at a trace, with every number that both its neighbours have. Outside the
 * list, the nearest segment goes on. Longitudes go the short way round the globe.
 */
export function knotAt<K extends Knot>(knots: readonly K[], trace: number): K {
  const { from, to, share } = segmentAt(knots, trace);
  const knot: Record<string, number> = {};
  for (const key in from) {
    const [start, end] = [from[key], to[key]];
    if (typeof start !== 'number' || typeof end !== 'number') continue;
    knot[key] =
      key === 'longitude' ? wrap(start + share * wrap(end - start)) : start + share * (end - start);
  }
  knot.trace = trace;
  return knot as unknown as K;
}

/** A trace's distance along the line as the file states it, in metres; undefined if it does not. */
export function distanceAt(profile: Profile, trace: number): number | undefined {
  if (profile.distances) return interpolate(profile.distances, trace, (knot) => knot.distanceM);
  if (profile.traceSpacingM === undefined) return undefined;
  return (profile.startDistanceM ?? 0) + trace * profile.traceSpacingM;
}

/** A trace's position between GPS fixes, the short way round the globe; undefined outside them. */
export function positionAt({ gpsFixes = [] }: Profile, trace: number): Position | undefined {
  if (!covers(gpsFixes, trace)) return undefined;
  const { latitude, longitude, elevationM } = knotAt(gpsFixes, trace);
  return elevationM === undefined ? { latitude, longitude } : { latitude, longitude, elevationM };
}

/** Whether a trace lies between the first knot and the last. */
export function covers(knots: readonly Knot[], trace: number): boolean {
  return knots.length > 0 && knots[0]!.trace <= trace && trace <= knots.at(-1)!.trace;
}

/** The two knots nearest a trace, and how far along it is. On a knot, both are that one. */
function segmentAt<K extends Knot>(
  knots: readonly K[],
  trace: number,
): { from: K; to: K; share: number } {
  let [low, high] = [0, knots.length - 1];
  while (high - low > 1) {
    const middle = (low + high) >>> 1;
    if (knots[middle]!.trace < trace) low = middle;
    else high = middle;
  }
  const [from, to] = [knots[low]!, knots[high]!];
  if (from.trace === trace) return { from, to: from, share: 0 };
  if (to.trace === trace || to.trace === from.trace) return { from: to, to, share: 0 };
  return { from, to, share: (trace - from.trace) / (to.trace - from.trace) };
}

function wrap(degrees: number): number {
  return Math.abs(degrees) > 180 ? degrees - 360 * Math.round(degrees / 360) : degrees;
}
