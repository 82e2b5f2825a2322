import type { Position, Profile, Radargram } from '@gpr/core';
import {
  chordLength,
  densityFromVelocity,
  depthScale,
  distanceScale,
  findReflectors,
  fitHyperbola,
  fromEarthCentred,
  groundModel,
  intervalVelocities,
  meanUncertainty,
  sampleDepth,
  semblanceAt,
  semblancePanel,
  toEarthCentred,
  traceDistance,
  velocityFromDensity,
  type DepthOptions,
  type DistanceOptions,
  type GroundOptions,
  type Reflector,
  type SemblanceOptions,
} from '@gpr/depth';
import { addRicker } from '../ricker';

export const tolerance = 1e-9;

/** Ricker wavelets of 500 MHz along curves, or the amplitudes themselves. */
interface GatherPlan extends Partial<Profile> {
  events?: readonly (Reflector & { amplitude?: number; direct?: boolean })[];
  /** Each trace's antenna offset in m, for the events. Default: 0.1 × the trace. */
  offsetOf?: { first: number; step: number };
  values?: readonly number[];
}

function gatherOf({ events = [], offsetOf, values, ...profile }: GatherPlan): Radargram {
  const shape = { samples: 512, traces: 31, sampleIntervalNs: 0.1, traceSpacingM: 0.1, ...profile };
  if (values) return { ...shape, data: Float32Array.from(values) };
  const { samples, traces, sampleIntervalNs, sampleOffset = 0 } = shape;
  const sums = new Float64Array(samples * traces);
  for (const { timeNs: start, velocity, amplitude = 1, direct } of events) {
    for (let trace = 0; trace < traces; trace++) {
      const acrossNs = ((offsetOf?.first ?? 0) + trace * (offsetOf?.step ?? 0.1)) / velocity;
      const arrival = direct ? start + acrossNs : Math.hypot(start, acrossNs);
      addRicker(sums.subarray(trace * samples, (trace + 1) * samples), {
        arrival,
        amplitude,
        sampleIntervalNs,
        sampleOffset,
      });
    }
  }
  return { ...shape, data: new Float32Array(sums) };
}

const calls = {
  sampleDepth,
  traceDistance,
  chordLength,
  velocityFromDensity,
  densityFromVelocity,
  meanUncertainty,
  fitHyperbola,
  intervalVelocities,

  ground: (options: GroundOptions, depthM = 1) => {
    const { velocity, velocitySource, description, ...model } = groundModel(options);
    const timeNs = model.timeAt(depthM);
    const sweGcm2 = model.sweAt?.(depthM);
    return {
      velocity,
      velocitySource,
      description,
      timeNs,
      backM: model.depthAt(timeNs),
      sweGcm2,
    };
  },

  depthScale: (profile: Profile, options: DepthOptions, sample: number, trace?: number) => {
    const { depthAt, sampleAt, warnings } = depthScale(profile, options);
    const depthM = depthAt(sample, trace);
    return { depthM, backSample: sampleAt(depthM, trace), warnings };
  },

  distanceScale: (profile: Profile, traces: readonly number[], options?: DistanceOptions) => {
    const scale = distanceScale(profile, options);
    return scale && { source: scale.source, distancesM: traces.map(scale.distanceAt) };
  },

  earthCentred: (position: Position) => {
    const point = toEarthCentred(position);
    return { point, back: fromEarthCentred(point) };
  },

  semblanceAt: (plan: GatherPlan, at: Reflector, options: SemblanceOptions) =>
    semblanceAt(gatherOf(plan), at, options),

  panel: (plan: GatherPlan, options: SemblanceOptions) => semblancePanel(gatherOf(plan), options),

  reflectors: (plan: GatherPlan, options: SemblanceOptions & { minSemblance?: number }) => {
    const gather = gatherOf(plan);
    return findReflectors(gather, semblancePanel(gather, options), options);
  },
};

type Calls = typeof calls;

/** A function of the library, or a probe above, with its arguments. */
export type Input = {
  [Name in keyof Calls]: { call: Name; args: Parameters<Calls[Name]> };
}[keyof Calls];

export function run({ call, args }: Input): unknown {
  return (calls[call] as (...given: unknown[]) => unknown)(...args);
}
