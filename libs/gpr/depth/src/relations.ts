import { GprError } from '@gpr/core';
import { MAX_VELOCITY, requireDensity, requireNumber } from './limits';

const SPEED_OF_LIGHT = 0.299792458;
const ICE_DENSITY = 0.917;
const ICE_PERMITTIVITY = 3.17;
const KOVACS_SLOPE = 0.845;

/** The published relations between the density of dry snow or firn and its permittivity. */
export const densityRelations = ['kovacs', 'tiuri', 'looyenga'] as const;
export type DensityRelation = (typeof densityRelations)[number];

interface Relation {
  citation: string;
  permittivity: (density: number) => number;
}

const relations: Record<DensityRelation, Relation> = {
  kovacs: {
    citation: 'Kovacs, Gow and Morey 1995',
    permittivity: (density) => (1 + KOVACS_SLOPE * density) ** 2,
  },
  tiuri: {
    citation: 'Tiuri, Sihvola, Nyfors and Hallikainen 1984',
    permittivity: (density) => 1 + 1.7 * density + 0.7 * density ** 2,
  },
  looyenga: {
    citation: 'Looyenga 1965',
    permittivity: (density) =>
      (1 + (density / ICE_DENSITY) * (Math.cbrt(ICE_PERMITTIVITY) - 1)) ** 3,
  },
};

export function findRelation(name: DensityRelation = 'kovacs'): Relation {
  if (densityRelations.includes(name)) return relations[name];
  throw new GprError(
    'bad-parameter',
    `There is no density relation "${name}". Choose from ${densityRelations.join(', ')}.`,
  );
}

/** The velocity in m/ns for a relative permittivity: 0.3/√ε, as radar manuals round it. */
export function velocityFromPermittivity(permittivity: number): number {
  requireNumber('permittivity', permittivity, '1 or more', (given) => given >= 1);
  return MAX_VELOCITY / Math.sqrt(permittivity);
}

/**
 * The velocity in m/ns of dry snow or firn with a density in g/cm³. No relation holds for wet snow.
 *
 * @example velocityFromDensity(0.3); // 0.2392
 */
export function velocityFromDensity(density: number, relation?: DensityRelation): number {
  return uncheckedVelocity(requireDensity(density), relation);
}

/** As {@link velocityFromDensity}, for the far end of an error bar, which may be out of range. */
export function uncheckedVelocity(density: number, relation?: DensityRelation): number {
  return SPEED_OF_LIGHT / Math.sqrt(findRelation(relation).permittivity(density));
}

/** The dry-snow density in g/cm³ for a velocity in m/ns, by Kovacs; undefined if no snow has it. */
export function densityFromVelocity(velocity: number): number | undefined {
  const density = (SPEED_OF_LIGHT / velocity - 1) / KOVACS_SLOPE;
  return density > 0 && density <= ICE_DENSITY ? density : undefined;
}
