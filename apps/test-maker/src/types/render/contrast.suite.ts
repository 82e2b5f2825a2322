import { near, throws, type Suite } from '../../suite';
import type { run } from './maker';

const times = (count: number, value: number): number[] => Array<number>(count).fill(value);

export default {
  suiteName: 'Automatic contrast',
  tests: [
    { name: 'the strongest 1.5 % saturate', ramp: [-100, 100], expect: near([-98.5, 98.5], 0.1) },
    {
      name: 'a spike and missing values change nothing',
      ramp: [-100, 100],
      values: [1e30, NaN, -Infinity],
      expect: near([-98.5, 98.5], 0.2),
    },
    {
      name: 'a direct wave does not fade the echoes',
      ramp: [-100, 100],
      values: [...times(50, 900), ...times(50, -900)],
      // Four times the 80th percentile of 2,101 values, which is 84.
      expect: near([-336, 336], 0.5),
    },
    {
      name: 'twice the contrast, about an offset',
      ramp: [900, 1100],
      contrast: 2,
      expect: near([950.75, 1049.25], 0.1),
    },
    { name: 'an envelope starts at zero', values: [0, 1, 1, 2, 9], expect: { 0: 0 } },
    { name: 'a rare feature on a flat ground', values: [-7, ...times(99, 0)], expect: [-7, 7] },
    { name: 'one value', values: [50], expect: [45, 55] },
    { name: 'no data', values: [NaN], expect: [-1, 1] },
    { name: 'a given range wins', values: [1, 2], range: [-5, 9], expect: [-5, 9] },
    { name: 'no contrast', contrast: 0, expect: throws('above 0') },
    { name: 'a range upside down', range: [2, 1], expect: throws('2 to 1') },
  ],
} satisfies Suite<typeof run>;
