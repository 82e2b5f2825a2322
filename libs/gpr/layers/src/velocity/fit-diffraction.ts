import { GprError, type Profile } from '@gpr/core';
import {
  distanceScale,
  fitHyperbola,
  timeScale,
  type Hyperbola,
  type SurfaceOptions,
} from '@gpr/depth';
import { checkLayersFit, isInside, type LayerPoint } from '../layer';
import { timeZeroWarnings } from './time-zero-warnings';

export interface Diffraction extends Hyperbola {
  /** The fitted curve on the profile, a little past the picks on each side. */
  curve: LayerPoint[];
  warnings: string[];
}

/** Fits a point target's hyperbola to points that were picked on a profile. */
export function fitDiffraction(
  profile: Profile,
  points: readonly LayerPoint[],
  options: SurfaceOptions = {},
): Diffraction {
  checkLayersFit({ layers: [{ name: 'hyperbola', points }] }, profile);
  const { timeAt, sampleAt, warnings } = timeScale(profile, options);
  const distanceAt = distanceScale(profile)?.distanceAt;
  if (!distanceAt) {
    throw new GprError(
      'missing-input',
      'A hyperbola needs distances, and this profile has no trace spacing or GPS. ' +
        'Give --trace-spacing M (in code, traceSpacingM).',
    );
  }
  const fit = fitHyperbola(
    points.map(({ trace, sample }) => ({
      distanceM: distanceAt(trace),
      timeNs: timeAt(sample, trace),
    })),
  );
  const traces = points.map(({ trace }) => Math.round(trace)).sort((a, b) => a - b);
  const span = traces.at(-1)! - traces[0]!;
  const margin = Math.ceil(span / 4);
  const curve = Array.from({ length: span + 2 * margin + 1 }, (_, index) => {
    const trace = traces[0]! - margin + index;
    const across = (2 * (distanceAt(trace) - fit.apexDistanceM)) / fit.velocity;
    return { trace, sample: sampleAt(Math.hypot(fit.apexTimeNs, across), trace) };
  });
  return {
    ...fit,
    curve: curve.filter((point) => isInside(point, profile)),
    warnings: [...warnings, ...timeZeroWarnings(profile, options)],
  };
}
