import type { GpsFix, Profile } from './profile';

export type Position = Omit<GpsFix, 'trace'>;

interface Knot {
  trace: number;
}

/** A value at a trace, linear between sorted knots; undefined outside them. */
export function interpolate<K extends Knot>(
  knots: readonly K[],
  trace: number,
  valueOf: (knot: K) => number,
): number | undefined {
  const span = bracket(knots, trace);
  return span && mix(valueOf(span.before), valueOf(span.after), span.share);
}

/** A trace's distance along the line as the file states it, in metres; undefined if it does not. */
export function distanceAt(profile: Profile, trace: number): number | undefined {
  if (profile.distances) return interpolate(profile.distances, trace, (knot) => knot.distanceM);
  if (profile.traceSpacingM === undefined) return undefined;
  return (profile.startDistanceM ?? 0) + trace * profile.traceSpacingM;
}

/** A trace's position between GPS fixes, the short way round the globe; undefined outside them. */
export function positionAt({ gpsFixes = [] }: Profile, trace: number): Position | undefined {
  const span = bracket(gpsFixes, trace);
  if (!span) return undefined;
  const { before, after, share } = span;
  const position: Position = {
    latitude: mix(before.latitude, after.latitude, share),
    longitude: wrap(before.longitude + share * wrap(after.longitude - before.longitude)),
  };
  if (before.elevationM !== undefined && after.elevationM !== undefined) {
    position.elevationM = mix(before.elevationM, after.elevationM, share);
  }
  return position;
}

function bracket<K extends Knot>(
  knots: readonly K[],
  trace: number,
): { before: K; after: K; share: number } | undefined {
  let low = 0;
  let high = knots.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (knots[middle]!.trace < trace) low = middle + 1;
    else high = middle;
  }
  const [before, after] = [knots[low - 1], knots[low]];
  if (after?.trace === trace) return { before: after, after, share: 0 };
  if (!before || !after) return undefined;
  return { before, after, share: (trace - before.trace) / (after.trace - before.trace) };
}

function mix(from: number, to: number, share: number): number {
  return from + share * (to - from);
}

function wrap(degrees: number): number {
  return Math.abs(degrees) > 180 ? degrees - 360 * Math.round(degrees / 360) : degrees;
}
