import type { PickOptions, PickTarget } from '@gpr/layers/browser';
import { near, type Suite } from '../../suite';
import type { Input, run, Scene } from './maker';
import { at, refused, series } from './shorthand';

const pick = (scene: Scene, through: string, options: Partial<PickOptions> = {}): Input => ({
  call: 'pick',
  args: [scene, { through: at(through), ...options }],
});

/** A layer at 20 + 0.5·sin(πx/2) ns, over 4 m. */
const timesNs = series(51, (trace) =>
  Number((20 + 0.5 * Math.sin((Math.PI * trace) / 25)).toFixed(4)),
);
const strongFlat = { timesNs: timesNs.map(() => 30), amplitude: 5 };
const truth = {
  firstTrace: 0,
  samples: near(
    timesNs.map((timeNs) => 10 * timeNs),
    1,
  ),
  warnings: [],
};
const ends = '0:200 50:200';
const corridor = { corridor: 1.5 };
const flat = { rows: series(3, () => [0, 0, 0, 0, 0]) };
const detour = {
  rows: [
    [0, 0, 1, 0, 0],
    [0, 0, 0.7, 0, 1],
    [0, 0, 1, 0, 0],
  ],
};

export default {
  suiteName: 'Guided picking',
  tolerance: 1e-3,
  tests: [
    { name: 'a wavy layer', ...pick({ echoes: [{ timesNs }] }, ends, corridor), expect: truth },
    {
      name: 'above a stronger event, with the usual corridor',
      ...pick({ echoes: [{ timesNs }, strongFlat] }, ends),
      expect: truth,
    },
    {
      name: 'across three dead traces',
      ...pick(
        {
          echoes: [
            { timesNs: timesNs.map((timeNs, trace) => (trace > 10 && trace < 14 ? null : timeNs)) },
          ],
        },
        ends,
        corridor,
      ),
      expect: { ...truth, confidences: { 10: 1, 12: 0 } },
    },
    {
      name: 'a trough',
      ...pick({ echoes: [{ timesNs, amplitude: -1 }] }, ends, { ...corridor, follow: 'trough' }),
      expect: truth,
    },
    {
      name: 'the envelope, through a change of sign and over an offset',
      ...pick(
        {
          offset: 3,
          echoes: [1, -1].map((amplitude) => ({
            amplitude,
            timesNs: timesNs.map((timeNs, trace) => (trace < 25 === amplitude > 0 ? timeNs : null)),
          })),
        },
        ends,
        { ...corridor, follow: 'envelope' },
      ),
      expect: truth,
    },
    {
      name: 'anchors in any order, on part of the line',
      ...pick({ echoes: [{ timesNs }] }, '38:195 12:205 25:200'),
      expect: {
        firstTrace: 12,
        samples: near(
          timesNs.slice(12, 39).map((timeNs) => 10 * timeNs),
          1,
        ),
      },
    },
    {
      name: 'a corridor that is too narrow says so',
      ...pick({ echoes: [{ timesNs }] }, ends, { corridor: 0.2 }),
      expect: { samples: { 12: 202, 37: 198 }, warnings: [/edge of the corridor/] },
    },
    {
      name: '1, 3, 2 peaks a sixth of a sample late',
      ...pick(
        {
          rows: [
            [1, 3, 2],
            [2, 3, 1],
          ],
        },
        '0:1 1:1',
      ),
      expect: { samples: [7 / 6, 5 / 6], confidences: [1, 1] },
    },
    {
      name: 'an anchor holds, even off the peak',
      ...pick(
        {
          rows: [
            [3, -1, 2],
            [3, 2, 1],
          ],
        },
        '0:1.2 1:2',
      ),
      expect: { samples: [1, 2], confidences: [-1, 1] },
    },
    {
      name: 'ties go to the earlier sample',
      ...pick(flat, '0:2 2:2', { corridor: 0.1, stiffness: 0 }),
      expect: { samples: [2, 1, 2] },
    },
    {
      name: 'in silence it keeps to the guide',
      ...pick(flat, '0:0 2:4', { corridor: 1 }),
      expect: { samples: [0, 2, 4] },
    },
    {
      name: 'a gain of 0.3 does not pay for two steps of 0.2',
      ...pick(detour, '0:2 2:2', { corridor: 0.2 }),
      expect: { samples: [2, 2, 2], confidences: [1, 0.7, 1] },
    },
    {
      name: 'it does when they cost less',
      ...pick(detour, '0:2 2:2', { corridor: 0.2, stiffness: 0.03 }),
      expect: { samples: [2, 4, 2] },
    },
    {
      name: 'samples with no data',
      ...pick(
        {
          rows: [
            [0, 1, 0],
            [NaN, NaN, 1],
            [0, 1, 0],
          ],
        },
        '0:1 2:1',
        { corridor: 1 },
      ),
      expect: { samples: [1, 2, 1] },
    },

    { name: 'one anchor', ...pick(flat, '0:2'), expect: refused('bad-parameter', 'two or more') },
    {
      name: 'an anchor outside',
      ...pick(flat, '0:2 3:2'),
      expect: refused('bad-parameter', '3:2 is outside', 'traces 0 to 2'),
    },
    {
      name: 'two anchors on a trace',
      ...pick(flat, '1:2 1:3'),
      expect: refused('bad-parameter', 'shares its trace'),
    },
    {
      name: 'an anchor between traces',
      ...pick(flat, '0:2 1.5:3'),
      expect: refused('bad-parameter', 'whole trace'),
    },
    {
      name: 'no corridor',
      ...pick(flat, '0:2 2:2', { corridor: 0 }),
      expect: refused('bad-parameter', 'corridor is 0'),
    },
    {
      name: 'a negative stiffness',
      ...pick(flat, '0:2 2:2', { stiffness: -1 }),
      expect: refused('bad-parameter', 'stiffness'),
    },
    {
      name: 'an unknown target',
      ...pick(flat, '0:2 2:2', { follow: 'top' as PickTarget }),
      expect: refused('bad-parameter', 'peak, trough, envelope'),
    },
  ],
} satisfies Suite<typeof run>;
