// Positions, distances and elevations are all lists of knots, linear between trace numbers.

import type { Profile } from '@gpr/core';

export interface Knot {
  trace: number;
}

/** Makes the knots of a changed profile from one list of the original's. */
export type KnotChange = <K extends Knot>(knots: readonly K[]) => K[];

/** The profile's lists of knots, changed. Marks are not knots, as nothing lies between them. */
export function changeKnots(
  { distances, gpsFixes, mapFixes, elevationAxis }: Profile,
  change: KnotChange,
): Pick<Profile, 'distances' | 'gpsFixes' | 'mapFixes' | 'elevationAxis'> {
  return {
    distances: distances && change(distances),
    gpsFixes: gpsFixes && change(gpsFixes),
    mapFixes: mapFixes && change(mapFixes),
    elevationAxis: elevationAxis && { ...elevationAxis, surface: change(elevationAxis.surface) },
  };
}

/** Gives each knot a new trace number. */
export function renumbered<K extends Knot>(
  knots: readonly K[],
  traceOf: (trace: number) => number,
): K[] {
  return knots
    .map((knot) => ({ ...knot, trace: traceOf(knot.trace) }))
    .sort((a, b) => a.trace - b.trace);
}

/** The knot that would lie at a trace. Outside the list, the nearest segment is continued. */
export function knotAt<K extends Knot>(knots: readonly K[], trace: number): K {
  let [low, high] = [0, knots.length - 1];
  while (high - low > 1) {
    const middle = (low + high) >>> 1;
    if (knots[middle]!.trace <= trace) low = middle;
    else high = middle;
  }
  const [from, to] = [knots[low]!, knots[high]!];
  if (to.trace === trace || to.trace === from.trace) return { ...to, trace };
  return { ...mixKnots(from, to, (trace - from.trace) / (to.trace - from.trace)), trace };
}

export function covers(knots: readonly Knot[], trace: number): boolean {
  return knots.length > 0 && knots[0]!.trace <= trace && trace <= knots.at(-1)!.trace;
}

/** Interpolates every number that both knots have. Longitudes go the short way round. */
export function mixKnots<K extends Knot>(from: K, to: K, share: number): K {
  const entries = Object.entries(from).flatMap(([key, start]: [string, number | undefined]) => {
    const end = to[key as keyof K] as number | undefined;
    if (share === 0) return [[key, start]];
    if (start === undefined || end === undefined) return [];
    const wrap = key === 'longitude' ? wrapDegrees : (value: number): number => value;
    return [[key, wrap(start + share * wrap(end - start))]];
  });
  return Object.fromEntries(entries) as K;
}

function wrapDegrees(degrees: number): number {
  return Math.abs(degrees) > 180 ? degrees - 360 * Math.round(degrees / 360) : degrees;
}
