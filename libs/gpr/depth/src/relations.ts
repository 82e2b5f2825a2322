import { GprError } from '@gpr/core';
import { MAX_VELOCITY, requireDensity, requireNumber } from './limits';

const SPEED_OF_LIGHT = 0.299792458;
const ICE_DENSITY = 0.917;
const KOVACS_SLOPE = 0.845;
/** Ice has a permittivity of 3.17. */
const LOOYENGA_SLOPE = (Math.cbrt(3.17) - 1) / ICE_DENSITY;

/** The published relations between the density of dry snow or firn and its permittivity. */
export type DensityRelation = 'kovacs' | 'tiuri' | 'looyenga';

interface Relation {
  citation: string;
  permittivity: (density: number) => number;
  density: (permittivity: number) => number;
}

const relations: Record<DensityRelation, Relation> = {
  kovacs: {
    citation: 'Kovacs, Gow and Morey 1995',
    permittivity: (density) => (1 + KOVACS_SLOPE * density) ** 2,
    density: (permittivity) => (Math.sqrt(permittivity) - 1) / KOVACS_SLOPE,
  },
  tiuri: {
    citation: 'Tiuri, Sihvola, Nyfors and Hallikainen 1984',
    permittivity: (density) => 1 + 1.7 * density + 0.7 * density ** 2,
    density: (permittivity) => (Math.sqrt(1.7 ** 2 + 2.8 * (permittivity - 1)) - 1.7) / 1.4,
  },
  looyenga: {
    citation: 'Looyenga 1965',
    permittivity: (density) => (1 + LOOYENGA_SLOPE * density) ** 3,
    density: (permittivity) => (Math.cbrt(permittivity) - 1) / LOOYENGA_SLOPE,
  },
};

export const densityRelations = Object.keys(relations) as readonly DensityRelation[];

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

/**
 * The inverse of {@link velocityFromDensity}; undefined if neither dry snow nor ice has the velocity.
 *
 * @example densityFromVelocity(0.2392); // 0.3
 */
export function densityFromVelocity(
  velocity: number,
  relation?: DensityRelation,
): number | undefined {
  const density = findRelation(relation).density((SPEED_OF_LIGHT / velocity) ** 2);
  return velocity > 0 && density > 0 && density <= ICE_DENSITY ? density : undefined;
}
