import { near, type Suite } from '../../suite';
import type { run, Scene } from './maker';
import { at, refused, series } from './shorthand';

const profile = { traces: 41, samples: 512, sampleIntervalNs: 0.1, traceSpacingM: 0.1 };
const picks = at('20:240 15:260 29:300 36:400');
const target = { velocity: 0.1, apexDistanceM: 2, apexTimeNs: 24, depthM: 1.2 };

const reflection = (timeNs: number, velocity: number): { timesNs: number[] } => ({
  timesNs: series(11, (trace) => Number(Math.hypot(timeNs, (0.25 * trace) / velocity).toFixed(3))),
});
const gather: Scene = {
  samples: 300,
  sampleIntervalNs: 0.2,
  traceSpacingM: 0.25,
  offset: 2,
  echoes: [reflection(16, 0.1), reflection(36, Math.sqrt(0.008))],
};

export default {
  suiteName: 'Velocity from a profile',
  tolerance: 1e-4,
  tests: [
    {
      name: 'a hyperbola from traces and samples',
      call: 'fitDiffraction',
      args: [profile, picks],
      expect: {
        ...target,
        curve: { 0: { trace: 9 }, 11: { trace: 20, sample: 240 }, length: 32 },
        warnings: [],
      },
    },
    {
      name: 'on a transect, after a first arrival',
      call: 'fitDiffraction',
      args: [{ ...profile, sampleOffset: 30, startDistanceM: 5 }, picks, { firstArrival: 30 }],
      expect: { ...target, apexDistanceM: 7 },
    },
    {
      name: "the header's time zero is pointed out",
      call: 'fitDiffraction',
      args: [{ ...profile, headerTimeZeroNs: 1.2 }, picks],
      expect: { ...target, warnings: [/--first-arrival 12/] },
    },
    {
      name: 'no distances',
      call: 'fitDiffraction',
      args: [{ ...profile, traceSpacingM: undefined }, picks],
      expect: refused('missing-input', '--trace-spacing'),
    },
    {
      name: 'two layers in a gather with an offset',
      call: 'gather',
      args: [{ ...gather, surveyMode: 'gather', antennaFrequencyMHz: 500 }],
      expect: {
        windowNs: 2,
        warnings: [],
        events: [
          { timeNs: 16, intervalVelocity: near(0.1, 5e-4), depthM: near(0.8, 0.01) },
          { timeNs: 36, intervalVelocity: near(0.08, 1e-3), depthM: near(1.6, 0.02) },
        ],
      },
    },
    {
      name: 'a file that states neither its frequency nor its mode',
      call: 'gather',
      args: [gather],
      expect: { windowNs: near(2, 0.25), events: { length: 2 }, warnings: [/not marked as a CMP/] },
    },
  ],
} satisfies Suite<typeof run>;
