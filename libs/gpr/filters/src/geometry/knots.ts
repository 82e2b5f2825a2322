import type { Knot, Profile } from '@gpr/core';

/** Makes the knots of a changed profile from one list of the original's. */
type KnotChange = <K extends Knot>(knots: readonly K[]) => K[];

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
