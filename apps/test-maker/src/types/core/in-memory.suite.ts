import { throws, type Suite } from '../../suite';
import type { run } from './maker';

const profile = { samples: 2, traces: 3 };

export default {
  suiteName: 'A radargram in memory as a source',
  tests: [
    { name: 'gives every trace', profile, expect: { amplitudes: [0, 1, 2, 3, 4, 5] } },
    {
      name: 'gives a range of traces',
      profile,
      read: { firstTrace: 1, traces: 1 },
      expect: { amplitudes: [2, 3] },
    },
    { name: 'gives an empty range', profile, read: { firstTrace: 3 }, expect: { amplitudes: [] } },
    {
      name: 'refuses a range past the end',
      profile,
      read: { firstTrace: 2, traces: 2 },
      expect: throws({ code: 'bad-parameter', message: /traces 0 to 2/ }),
    },
    {
      name: 'refuses a sample interval of 0',
      profile: { ...profile, sampleIntervalNs: 0 },
      expect: throws('sampleIntervalNs must be above 0'),
    },
  ],
} satisfies Suite<typeof run>;
