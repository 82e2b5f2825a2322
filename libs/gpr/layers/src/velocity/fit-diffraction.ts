import { GprError, type Profile } from '@gpr/core';
import {
  distanceScale,
  fitHyperbola,
  timeScale,
  type Hyperbola,
  type HyperbolaPick,
  type SurfaceOptions,
} from '@gpr/depth';
import { isInside, type LayerPoint } from '../layer';
import { timeZeroWarnings } from '../time-zero-warnings';

export interface Diffraction extends Hyperbola {
  /** The fitted curve on the profile, a little past the picks on each side. */
  curve: LayerPoint[];
  warnings: string[];
}

/** Fits a hyperbola to picked points: a point target's on a profile, or a reflector's in a gather. */
export function fitDiffraction(
  profile: Profile,
  points: readonly LayerPoint[],
  options: SurfaceOptions = {},
): Diffraction {
  const stray = points.find((point) => !isInside(point, profile));
  if (stray) {
    throw new GprError(
      'bad-parameter',
      `The pick ${stray.trace}:${stray.sample} is outside the profile, which has traces 0 to ` +
        `${profile.traces - 1} and samples 0 to ${profile.samples - 1}. Give each as TRACE:SAMPLE.`,
    );
  }
  const { timeAt, sampleAt, warnings } = timeScale(profile, options);
  const scale = distanceScale(profile);
  if (!scale) {
    throw new GprError(
      'missing-input',
      'A hyperbola needs distances, and this profile has no trace spacing or GPS. ' +
        'Give --trace-spacing M (in code, traceSpacingM).',
    );
  }
  // In a gather, each antenna is half the offset away from the point that reflects.
  const isGather = profile.surveyMode === 'gather';
  const distanceAt = (trace: number): number => scale.distanceAt(trace) / (isGather ? 2 : 1);
  const picks = points.map(({ trace, sample }) => ({
    distanceM: distanceAt(trace),
    timeNs: timeAt(sample, trace),
  }));
  const fit = isGather ? fitAboutZero(picks) : fitHyperbola(picks);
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

/** A reflection's apex is at offset 0, and the picks' mirror images hold it there. */
function fitAboutZero(picks: readonly HyperbolaPick[]): Hyperbola {
  const mirrored = picks.map((pick) => ({ ...pick, distanceM: -pick.distanceM }));
  return { ...fitHyperbola([...picks, ...mirrored]), apexDistanceM: 0 };
}
