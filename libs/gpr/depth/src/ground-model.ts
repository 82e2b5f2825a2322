import { GprError } from '@gpr/core';
import { requireVelocity } from './limits';
import {
  findRelation,
  uncheckedVelocity,
  velocityFromPermittivity,
  type DensityRelation,
} from './relations';
import { densityLayers, integrate, type Density, type DensityLayer } from './snowpack';

const CENTIMETRES_PER_METRE = 100;

/** A velocity or permittivity wins over a density, which then serves only the water equivalent. */
export interface GroundOptions {
  /** In m/ns. */
  velocity?: number;
  /** Relative permittivity. */
  permittivity?: number;
  density?: Density;
  /** How a density gives a velocity. Default: `'kovacs'`. */
  relation?: DensityRelation;
}

/** How fast the wave travels, and how much the snow above a depth weighs. */
export interface GroundModel {
  /** In m/ns; undefined where it changes with depth. */
  velocity: number | undefined;
  velocitySource: 'velocity' | 'permittivity' | 'density';
  /** The velocity and the relation that gave it, in words, for a report. */
  description: string;
  /** The depth in m for a two-way time in ns below the surface. */
  depthAt: (timeNs: number) => number;
  /** The two-way time in ns to a depth in m. */
  timeAt: (depthM: number) => number;
  /** The snow water equivalent in g/cm² above a depth in m; undefined without a density. */
  sweAt: ((depthM: number) => number) | undefined;
}

type Propagation = Omit<GroundModel, 'sweAt'>;

/**
 * The ground that a velocity, a permittivity or a density describes.
 *
 * @example groundModel({ density: 0.3 }).timeAt(1); // 8.362 ns
 */
export function groundModel(options: GroundOptions): GroundModel {
  return shiftedGroundModel(options, 0);
}

/** The model with every density moved by the same amount, to see what an error in it does. */
export function shiftedGroundModel(options: GroundOptions, densityShift: number): GroundModel {
  if (options.density === undefined) {
    return { ...propagation(options, undefined), sweAt: undefined };
  }
  const layers = densityLayers(options.density).map(({ topM, density }) => ({
    topM,
    density: density + densityShift,
  }));
  const mass = integrate(
    layers.map(({ topM, density }) => ({ topM, perMetre: CENTIMETRES_PER_METRE * density })),
  );
  return { ...propagation(options, layers), sweAt: mass.totalAt };
}

function propagation(
  { velocity, permittivity, relation }: GroundOptions,
  layers: readonly DensityLayer[] | undefined,
): Propagation {
  if (velocity !== undefined && permittivity !== undefined) {
    throw new GprError('bad-parameter', 'Give a velocity or a permittivity, not both.');
  }
  if (velocity !== undefined) return uniform(requireVelocity(velocity), 'velocity', 'as given');
  if (permittivity !== undefined) {
    const origin = `from permittivity ${permittivity} by v = 0.3/√ε`;
    return uniform(velocityFromPermittivity(permittivity), 'permittivity', origin);
  }
  if (layers) return throughSnow(layers, relation);
  throw new GprError(
    'bad-parameter',
    'Depth needs a velocity (m/ns), a permittivity or a dry-snow density (g/cm³). Give one.',
  );
}

function uniform(
  velocity: number,
  velocitySource: GroundModel['velocitySource'],
  origin: string,
): Propagation {
  return {
    velocity,
    velocitySource,
    description: `${Number(velocity.toPrecision(4))} m/ns, ${origin}`,
    depthAt: (timeNs) => (timeNs * velocity) / 2,
    timeAt: (depthM) => (2 * depthM) / velocity,
  };
}

function throughSnow(layers: readonly DensityLayer[], relation?: DensityRelation): Propagation {
  const { citation } = findRelation(relation);
  if (layers.length === 1) {
    const { density } = layers[0]!;
    const origin = `from density ${density} g/cm³ by ${citation}`;
    return uniform(uncheckedVelocity(density, relation), 'density', origin);
  }
  const time = integrate(
    layers.map(({ topM, density }) => ({
      topM,
      perMetre: 2 / uncheckedVelocity(density, relation),
    })),
  );
  return {
    velocity: undefined,
    velocitySource: 'density',
    description: `changing with depth, from ${layers.length} density layers by ${citation}`,
    depthAt: time.depthAt,
    timeAt: time.totalAt,
  };
}
