import { GprError, interpolate, requireSampleInterval, type Profile } from '@gpr/core';
import { MAX_VELOCITY, requireNotNegative, requirePositive, requireVelocity } from './limits';

/** Where the surface is in time. */
export interface SurfaceOptions {
  /** The direct wave's sample, counted in the original profile. Default: 0. */
  firstArrival?: number;
  /**
   * Adds the time that the direct wave took from antenna to antenna. Default: only if one of the
   * two values below is given.
   */
  directWave?: boolean;
  /** The direct wave's velocity in m/ns. Default: 0.3. */
  adjustmentVelocity?: number;
  /** In m. Default: the profile's. */
  antennaSeparation?: number;
}

/** Converts a profile's own sample numbers to two-way times in ns below the surface, and back. */
export interface TimeScale {
  /** Negative above the surface. The trace matters only after topographic correction. */
  timeAt: (sample: number, trace?: number) => number;
  sampleAt: (timeNs: number, trace?: number) => number;
  /** Options that did not apply, as an earlier step has seen to them. */
  warnings: readonly string[];
}

/** The time axis of a profile, whatever steps it has been through. */
export function timeScale(profile: Profile, options: SurfaceOptions = {}): TimeScale {
  const intervalNs = requirePositive('sample interval', requireSampleInterval(profile, 'Depth'));
  const warnings: string[] = [];
  const sampleOfSurface = firstArrival(profile, options, warnings) - (profile.sampleOffset ?? 0);
  const delayNs = directWaveDelay(profile, options, warnings);
  const surfaceAt = (trace: number): number => sampleOfSurface + rowsAboveGround(profile, trace);
  return {
    timeAt: (sample, trace = 0) => (sample - surfaceAt(trace)) * intervalNs + delayNs,
    sampleAt: (timeNs, trace = 0) => (timeNs - delayNs) / intervalNs + surfaceAt(trace),
    warnings,
  };
}

function firstArrival(profile: Profile, options: SurfaceOptions, warnings: string[]): number {
  const given = requireNotNegative('first arrival', options.firstArrival ?? 0);
  if (given === 0) return 0;
  if (profile.timeZero !== undefined) {
    warnings.push(`Time zero is already set, so the first arrival of ${given} was not applied.`);
    return 0;
  }
  const lastSample = (profile.sampleOffset ?? 0) + profile.samples - 1;
  if (given <= lastSample) return given;
  throw new GprError(
    'bad-parameter',
    `The first arrival is ${given}, but must be at most the last sample, ${lastSample}.`,
  );
}

function directWaveDelay(profile: Profile, options: SurfaceOptions, warnings: string[]): number {
  const { adjustmentVelocity, antennaSeparation } = options;
  if (!(options.directWave ?? (adjustmentVelocity ?? antennaSeparation) !== undefined)) return 0;
  const velocity = requireVelocity(adjustmentVelocity ?? MAX_VELOCITY, 'adjustment velocity');
  if (profile.history?.some(({ step }) => step === 'moveout')) {
    warnings.push('Moveout has removed the antenna separation, so the direct wave adds nothing.');
    return 0;
  }
  const separation = antennaSeparation ?? profile.antennaSeparationM;
  if (separation === undefined) {
    throw new GprError(
      'missing-input',
      'The direct-wave adjustment needs the antenna separation, which this profile does not ' +
        'state. Give --antenna-separation M (in code, antennaSeparation).',
    );
  }
  return requireNotNegative('antenna separation', separation) / velocity;
}

/** How far topographic correction moved a trace down. */
function rowsAboveGround({ elevationAxis }: Profile, trace: number): number {
  if (!elevationAxis) return 0;
  const { topM, stepM, surface } = elevationAxis;
  const held = Math.min(Math.max(trace, surface[0]!.trace), surface.at(-1)!.trace);
  return (topM - interpolate(surface, held, (knot) => knot.elevationM)!) / stepM;
}
