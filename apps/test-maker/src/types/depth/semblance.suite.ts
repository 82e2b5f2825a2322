import type { SemblanceOptions, SemblancePanel } from '@gpr/depth';
import { near, throws, type Suite } from '../../suite';
import type { Input, run } from './maker';
import { illegal } from './refusals';

type Plan = Extract<Input, { call: 'panel' }>['args'][0];
type Options = Partial<SemblanceOptions> & { minSemblance?: number };

const event = { timeNs: 20, velocity: 0.1 };
const onEvent = (plan: Plan, options: Options = {}, at = event): Input => ({
  call: 'semblanceAt',
  args: [{ events: [event], ...plan }, at, { window: 2, ...options }],
});
/** Each search scans a whole panel, so its gather is as coarse as still shows the events. */
const coarse = {
  samples: 240,
  sampleIntervalNs: 0.2,
  traces: 10,
  offsetOf: { first: 0, step: 0.3 },
  traceSpacingM: 0.3,
};
const find = (plan: Plan, options: Options = {}): Input => ({
  call: 'reflectors',
  args: [
    { ...coarse, ...plan },
    { window: 2, ...options },
  ],
});
const found = (...events: (typeof event)[]): object =>
  events.map(({ timeNs, velocity }) => ({
    timeNs: near(timeNs, 0.051),
    velocity: near(velocity, 3e-4),
  }));
const coherent = (semblance: unknown): boolean => Number(semblance) > 0.99;

/** Three traces of five samples, 1 ns apart and all at zero offset, in a window of three samples. */
const tiny = { samples: 5, traces: 3, sampleIntervalNs: 1, traceSpacingM: 0 };
const values = [...[1, 2, 3, 4, 5], ...[1, 0, 1, 0, 1], ...[0, 0, 2, 0, 0]];
const byHand = (timeNs: number, plan: Plan = {}): Input =>
  onEvent({ ...tiny, values, ...plan }, {}, { timeNs, velocity: 0.1 });
const small = { samples: 100, traces: 4, events: [{ timeNs: 3, velocity: 0.15 }] };
const narrow = { window: 1.6, minVelocity: 0.1, maxVelocity: 0.235 };

export default {
  suiteName: 'Semblance',
  tolerance: 1e-6,
  tests: [
    { name: 'by hand, on whole samples', ...byHand(2), expect: (4 + 36 + 16) / (3 * 34) },
    { name: 'by hand, between samples', ...byHand(1.5), expect: (4 + 16 + 25) / (3 * 23.5) },
    {
      name: 'a window that starts on the first sample',
      ...byHand(1),
      expect: (4 + 4 + 36) / (3 * 20),
    },
    {
      name: 'a window that ends on the last sample',
      ...byHand(3),
      expect: (36 + 16 + 36) / (3 * 56),
    },
    { name: 'a window that starts before the record', ...byHand(0.9), expect: 0 },
    { name: 'a window that ends after the record', ...byHand(3.1), expect: 0 },
    { name: 'only two traces in the record', ...byHand(2, { traceSpacingM: 0.2 }), expect: 0 },
    { name: 'silence', ...onEvent({ events: [] }), expect: 0 },

    { name: 'on a reflection', ...onEvent({}), expect: coherent },
    {
      name: 'at the wrong velocity',
      ...onEvent({}, {}, { timeNs: 20, velocity: 0.12 }),
      expect: (value: unknown) => Number(value) < 0.3,
    },
    {
      name: 'on a direct wave',
      ...onEvent(
        { events: [{ ...event, timeNs: 5, direct: true }] },
        { wave: 'direct' },
        { ...event, timeNs: 5 },
      ),
      expect: coherent,
    },
    {
      name: 'with a first offset',
      ...onEvent({
        startDistanceM: 0.6,
        traceSpacingM: 0.05,
        offsetOf: { first: 0.6, step: 0.05 },
      }),
      expect: coherent,
    },
    {
      name: 'on a diffraction',
      ...onEvent({ offsetOf: { first: -3, step: 0.2 } }, { apex: 1.5 }),
      expect: coherent,
    },
    { name: 'in a subset', ...onEvent({ sampleOffset: 100 }), expect: coherent },

    {
      name: 'a panel has the event at its velocity',
      call: 'panel',
      args: [small, narrow],
      expect: {
        timesNs: { 0: 0, 1: 0.2, 49: 9.8, length: 50 },
        velocities: { 0: 0.1, 50: 0.15, 135: 0.235, length: 136 },
        values: { [15 * 136 + 50]: coherent, [44 * 136 + 50]: 0 },
      },
    },
    {
      name: 'a panel of reflections starts at time zero',
      call: 'panel',
      args: [small, { window: 2, firstArrival: 10 }],
      expect: {
        timesNs: { 0: 0, length: 30 },
        velocities: { 0: 0.03, 135: 0.3 },
        values: (all: SemblancePanel['values']) => all.every((value) => value >= 0 && value <= 1),
      },
    },
    {
      name: 'a panel of direct waves starts with the record',
      call: 'panel',
      args: [small, { window: 2, firstArrival: 10, wave: 'direct' }],
      expect: { timesNs: { 0: -1, length: 34 } },
    },

    { name: 'one reflection', ...find({ events: [event], samples: 180 }), expect: found(event) },
    {
      name: 'between the rows and columns of the panel',
      ...find({ events: [{ timeNs: 20.2, velocity: 0.1012, amplitude: -1 }], samples: 180 }),
      expect: found({ timeNs: 20.2, velocity: 0.1012 }),
    },
    {
      name: 'a strong reflection under a weaker one',
      ...find({
        events: [
          { ...event, timeNs: 12, amplitude: 0.5 },
          { timeNs: 32, velocity: 0.09 },
        ],
      }),
      expect: found({ ...event, timeNs: 12 }, { timeNs: 32, velocity: 0.09 }),
    },
    {
      name: 'a multiple that no layer explains',
      ...find({
        events: [
          { timeNs: 20, velocity: 0.2 },
          { timeNs: 30, velocity: 0.1, amplitude: 0.5 },
        ],
      }),
      expect: [{ timeNs: near(20, 0.051) }],
    },
    {
      name: 'an event too faint to trust',
      ...find({
        events: [
          { ...event, timeNs: 10 },
          { ...event, timeNs: 38, amplitude: 0.005 },
        ],
      }),
      expect: found({ ...event, timeNs: 10 }),
    },
    {
      name: 'the air wave and the ground wave, but no later line',
      ...find(
        {
          events: [
            { timeNs: 3, velocity: 0.3, direct: true },
            { timeNs: 3.4, velocity: 0.1, direct: true },
            { timeNs: 25, velocity: 0.15, direct: true },
          ],
          offsetOf: { first: 0.6, step: 0.3 },
          startDistanceM: 0.6,
        },
        { wave: 'direct' },
      ),
      expect: found({ timeNs: 3, velocity: 0.3 }, { timeNs: 3.4, velocity: 0.1 }),
    },
    {
      name: 'a direct wave is no reflection',
      ...find({
        events: [
          { timeNs: 2.5, velocity: 0.2 },
          { timeNs: 30, velocity: 0.1 },
        ],
      }),
      expect: found({ timeNs: 30, velocity: 0.1 }),
    },
    {
      name: 'an event faster than the scan',
      ...find({ events: [event], samples: 180 }, { maxVelocity: 0.0995 }),
      expect: [],
    },
    {
      name: 'an event slower than the scan',
      ...find({ events: [event], samples: 180 }, { minVelocity: 0.1005 }),
      expect: [],
    },
    {
      name: 'an event that most traces end before',
      ...find({ events: [event], samples: 108 }),
      expect: [],
    },
    {
      name: 'an event that half the traces hold',
      ...find({ events: [event], samples: 130 }),
      expect: found(event),
    },
    {
      name: 'nothing is coherent enough',
      ...find({ events: [event], samples: 180 }, { minSemblance: 1 }),
      expect: [],
    },
    { name: 'nothing in silence', ...find({ samples: 50 }, { minSemblance: 0 }), expect: [] },

    {
      name: 'a least semblance over 1',
      ...find({ samples: 50 }, { minSemblance: 1.1 }),
      expect: illegal('least semblance', '0 to 1'),
    },
    {
      name: 'a negative least semblance',
      ...find({ samples: 50 }, { minSemblance: -0.1 }),
      expect: illegal('least semblance'),
    },
    {
      name: 'an empty range of velocities',
      ...find({}, { minVelocity: 0.1, maxVelocity: 0.1 }),
      expect: illegal('below the highest'),
    },
    {
      name: 'a lowest velocity of 0',
      ...find({}, { minVelocity: 0 }),
      expect: illegal('lowest velocity is 0'),
    },
    {
      name: 'a highest velocity over light',
      ...find({}, { maxVelocity: 1 }),
      expect: illegal('highest velocity is 1'),
    },
    { name: 'no window', ...onEvent({}, { window: 0 }), expect: illegal('window is 0') },
    {
      name: 'a window as long as the record',
      ...onEvent(tiny, { window: 2.5 }),
      expect: illegal('at most 2 ns'),
    },
    { name: 'an apex that is no number', ...onEvent({}, { apex: NaN }), expect: illegal('apex') },
    {
      name: 'no offsets',
      ...onEvent({ traceSpacingM: undefined }),
      expect: throws({ code: 'missing-input', message: /--trace-spacing/ }),
    },
    {
      name: 'no time axis',
      ...onEvent({ sampleIntervalNs: undefined }),
      expect: throws(/^Semblance needs the time axis/),
    },
    { name: 'two traces', ...onEvent({ traces: 2 }), expect: throws({ code: 'unsupported' }) },
    {
      name: 'after topography',
      ...onEvent({ elevationAxis: { topM: 0, stepM: 1, surface: [] } }),
      expect: throws('topographic'),
    },
  ],
} satisfies Suite<typeof run>;
