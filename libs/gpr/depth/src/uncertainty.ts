import { GprError } from '@gpr/core';
import {
  groundModel,
  shiftedGroundModel,
  type GroundModel,
  type GroundOptions,
} from './ground-model';
import { requireNotNegative, requireNumber } from './limits';
import { densityLayers } from './snowpack';

export interface UncertaintyOptions {
  /** In m/ns. */
  velocityUncertainty?: number;
  /** In g/cm³. Every layer of a table is taken to be off by the same amount. */
  densityUncertainty?: number;
}

/** Plus or minus, in m and g/cm². The water equivalent's is NaN without a density. */
export interface Uncertainty {
  depthM: number;
  sweGcm2: number;
}

/**
 * The uncertainty of the mean depth and water equivalent at some two-way times, in ns.
 *
 * The density's share is half the spread of the results at ρ ± its error, which also holds where
 * the velocity comes from the density. The velocity's is independent, and adds in quadrature.
 */
export function meanUncertainty(
  timesNs: readonly number[] | Float64Array,
  options: GroundOptions & UncertaintyOptions,
): Uncertainty {
  const ground = groundModel(options);
  const densityError = checkedDensityError(options);
  const mean = meansOf(timesNs, ground);
  const low = meansOf(timesNs, shiftedGroundModel(options, -densityError));
  const high = meansOf(timesNs, shiftedGroundModel(options, densityError));
  const velocityError = requireNotNegative(
    'velocity uncertainty',
    options.velocityUncertainty ?? 0,
  );
  const relative = velocityError / (ground.velocity ?? meanVelocity(ground, mean.depthM));
  const combined = (key: keyof Uncertainty): number =>
    Math.hypot(relative * mean[key], (high[key] - low[key]) / 2);
  return { depthM: combined('depthM'), sweGcm2: combined('sweGcm2') };
}

function checkedDensityError({
  density,
  densityUncertainty,
}: GroundOptions & UncertaintyOptions): number {
  if (densityUncertainty === undefined) return 0;
  if (density === undefined) {
    throw new GprError('bad-parameter', 'A density uncertainty needs a density. Give one too.');
  }
  const lowest = densityLayers(density).reduce((min, layer) => Math.min(min, layer.density), 1);
  const rule = `0 or more, and below the density of ${lowest} g/cm³`;
  const isLegal = (error: number): boolean => error >= 0 && error < lowest;
  return requireNumber('density uncertainty', densityUncertainty, rule, isLegal);
}

function meansOf(timesNs: readonly number[] | Float64Array, ground: GroundModel): Uncertainty {
  let depths = 0;
  let water = 0;
  for (const timeNs of timesNs) {
    const depthM = ground.depthAt(Math.max(0, timeNs));
    depths += depthM;
    water += ground.sweAt?.(depthM) ?? NaN;
  }
  return { depthM: depths / timesNs.length, sweGcm2: water / timesNs.length };
}

/** At the surface there is no path to average over, and no depth to be unsure of. */
function meanVelocity(ground: GroundModel, depthM: number): number {
  return depthM === 0 ? Infinity : (2 * depthM) / ground.timeAt(depthM);
}
