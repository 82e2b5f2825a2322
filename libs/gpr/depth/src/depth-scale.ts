import type { Profile } from '@gpr/core';
import { groundModel, type GroundModel, type GroundOptions } from './ground-model';
import { requireNumber, requirePositive } from './limits';
import { timeScale, type SurfaceOptions } from './time-scale';

/** All that turns a sample into a depth. */
export type DepthOptions = GroundOptions & SurfaceOptions;

/** Converts a profile's own sample numbers to depths in m, and back. */
export interface DepthScale {
  /** 0 above the surface. The trace matters only after topographic correction. */
  depthAt: (sample: number, trace?: number) => number;
  sampleAt: (depthM: number, trace?: number) => number;
  ground: GroundModel;
  /** Options that did not apply, as an earlier step has seen to them. */
  warnings: readonly string[];
}

/**
 * The depth axis of a profile. It allows for a subset, time zero, moveout and topography.
 *
 * @example depthScale(radargram, { density: 0.3, firstArrival: 100 }).depthAt(212);
 */
export function depthScale(profile: Profile, options: DepthOptions): DepthScale {
  const ground = groundModel(options);
  const { timeAt, sampleAt, warnings } = timeScale(profile, options);
  return {
    depthAt: (sample, trace) => ground.depthAt(Math.max(0, timeAt(sample, trace))),
    sampleAt: (depthM, trace) => sampleAt(ground.timeAt(depthM), trace),
    ground,
    warnings,
  };
}

/** A trace's length with its time window in ns, or a whole profile; and the depth options. */
export interface SampleDepthOptions extends DepthOptions, Partial<Profile> {
  samples: number;
  timeWindowNs?: number;
}

/**
 * The depth of one sample, in m. For many samples, make a {@link depthScale} once.
 *
 * @example sampleDepth(212, { samples: 1024, timeWindowNs: 42.5, velocity: 0.236 }); // 1.0382617
 */
export function sampleDepth(sample: number, options: SampleDepthOptions): number {
  const { timeWindowNs } = options;
  const samples = requirePositive('number of samples', options.samples);
  const sampleIntervalNs =
    timeWindowNs === undefined
      ? options.sampleIntervalNs
      : requirePositive('time window', timeWindowNs) / samples;
  requireNumber('sample', sample, `from 0 to ${samples}`, (at) => at >= 0 && at <= samples);
  return depthScale({ traces: 1, ...options, sampleIntervalNs }, options).depthAt(sample);
}
