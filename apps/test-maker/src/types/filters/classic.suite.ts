import type { Suite } from '../../suite';
import type { run } from './maker';

const rising = [[0], [3], [9], [18], [30]];
/** With these, sample k (from 1) is at k µs. */
const slow = { sampleIntervalNs: 1000 };

export default {
  suiteName: 'The classic steps',
  tests: [
    {
      name: 'the total mean trace',
      data: [
        [1, 10],
        [3, 30],
      ],
      steps: ['subtract-mean-trace'],
      expect: {
        data: [
          [-1, -10],
          [1, 10],
        ],
      },
    },
    {
      name: 'a running mean takes fewer traces at the ends',
      data: rising,
      steps: ['subtract-mean-trace:window-length=3'],
      expect: { data: [[-1.5], [-1], [-1], [-1], [6]] },
    },
    {
      name: 'an even window reaches as far as the next odd one',
      data: rising,
      steps: ['subtract-mean-trace:window-length=2'],
      expect: { data: [[-1.5], [-1], [-1], [-1], [6]] },
    },
    {
      name: 'a window as long as the profile still runs',
      data: rising,
      steps: ['subtract-mean-trace:window-length=5'],
      expect: { data: [[-4], [-4.5], [-3], [3], [11]] },
    },
    {
      name: 'a window of 100% is the total mean',
      data: rising,
      steps: ['subtract-mean-trace:window-length=100%'],
      expect: { data: [[-12], [-9], [-3], [6], [18]] },
    },
    {
      name: 'a small percentage is raised to a window of 2',
      data: rising,
      steps: ['subtract-mean-trace:window-length=1%'],
      expect: { data: [[-1.5], [-1], [-1], [-1], [6]] },
    },
    {
      name: 'one trace is its own mean',
      data: [[5, -7]],
      steps: ['subtract-mean-trace'],
      expect: { data: [[0, 0]] },
    },
    {
      name: 'a gap stays inside its window',
      data: [[NaN], [1], [2], [6]],
      steps: ['subtract-mean-trace:window-length=3'],
      expect: { data: [[NaN], [NaN], [-1], [2]] },
    },
    {
      name: 'no gain by default',
      data: [[1, -2, 3]],
      steps: ['time-varying-gain'],
      expect: { data: [[1, -2, 3]] },
    },
    {
      name: 'linear gain, with a fraction',
      data: [[1, 1, -1]],
      profile: slow,
      steps: ['time-varying-gain:linear-gain=2.5'],
      expect: { data: [[3.5, 6, -8.5]] },
    },
    {
      name: 'exponential gain',
      data: [[1, 1]],
      profile: slow,
      steps: ['time-varying-gain:exponential-gain=1'],
      expect: { data: [[Math.E, Math.E ** 2]] },
    },
    {
      name: 'gain starts at start_sample, counted from 1',
      data: [[1, 1, 1, 1]],
      profile: slow,
      steps: ['time-varying-gain:linear-gain=1,start-sample=3'],
      expect: { data: [[1, 1, 2, 3]] },
    },
    {
      name: 'gain does not wrap at 16 bits',
      data: [[30000]],
      profile: slow,
      steps: ['time-varying-gain:linear-gain=9'],
      expect: { data: [[300000]] },
    },
    {
      name: 'dc_removal moves values towards the mean by the deviation of the tail',
      data: [[20, -8, 0, 2, 4, 0]],
      steps: ['dc-removal:start-sample=4'],
      expect: { data: [[18, -6, 2, 3, 3, 2]] },
    },
    {
      name: 'a tail of one sample has no deviation',
      data: [[4, 0, 2]],
      steps: ['dc-removal:start-sample=100%'],
      expect: { data: [[4, 0, 2]] },
    },
    {
      name: 'dc_removal keeps an offset',
      data: [[7, 7, 7]],
      steps: ['dc-removal'],
      expect: { data: [[7, 7, 7]] },
    },
    {
      name: 'dc_shift subtracts the mean from 65% on',
      data: [
        [100, 100, 1, 3],
        [0, 0, 10, 10],
      ],
      steps: ['dc-shift'],
      expect: {
        data: [
          [98, 98, -1, 1],
          [-10, -10, 0, 0],
        ],
      },
    },
    {
      name: '0% is the first sample',
      data: [[6, 0, 0]],
      steps: ['dc-shift:start-sample=0%'],
      expect: { data: [[4, -2, -2]] },
    },
    {
      name: 'a subset keeps its interval and its place',
      data: [
        [1, 2, 3],
        [4, 5, 6],
        [7, 8, 9],
      ],
      profile: { traceSpacingM: 0.5, startDistanceM: 10, marks: [{ trace: 0 }, { trace: 2 }] },
      steps: ['subset:first-trace=1,first-sample=1,last-sample=1'],
      expect: {
        data: [[5], [8]],
        profile: {
          sampleIntervalNs: 0.1,
          traceOffset: 1,
          sampleOffset: 1,
          startDistanceM: 10.5,
          marks: [{ trace: 1 }],
        },
      },
    },
    {
      name: 'the offsets of two subsets add up',
      data: [
        [1, 2, 3],
        [4, 5, 6],
        [7, 8, 9],
      ],
      steps: ['subset:first-trace=1,first-sample=1', 'subset:first-trace=1,first-sample=1'],
      expect: { data: [[9]], profile: { traceOffset: 2, sampleOffset: 2 } },
    },
    {
      name: 'a step can be used twice',
      data: [[1, 1]],
      profile: slow,
      steps: ['time-varying-gain:linear-gain=1', 'time-varying-gain:linear-gain=1'],
      expect: { data: [[4, 9]] },
    },
    {
      name: 'order counts: the shift, then the gain',
      data: [[3, 1]],
      profile: slow,
      steps: ['dc-shift:start-sample=2', 'time-varying-gain:linear-gain=1'],
      expect: { data: [[4, 0]] },
    },
    {
      name: 'order counts: the gain, then the shift',
      data: [[3, 1]],
      profile: slow,
      steps: ['time-varying-gain:linear-gain=1', 'dc-shift:start-sample=2'],
      expect: { data: [[3, 0]] },
    },
    {
      name: 'the whole classic chain',
      data: { traces: 9, samples: 11, shape: { apexNs: 4, atM: 0.4, velocity: 0.1 } },
      profile: { sampleIntervalNs: 0.7, traceSpacingM: 0.1 },
      steps: [
        'subtract-mean-trace:window-length=4',
        'time-varying-gain:linear-gain=135,exponential-gain=20',
        'dc-removal',
      ],
    },
  ],
} satisfies Suite<typeof run>;
