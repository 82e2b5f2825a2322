import { throws, type Suite } from '../../suite';
import type { run } from './maker';

const seventh = { input: 'season/line.2.rd3', number: 7 };

export default {
  suiteName: 'Name patterns',
  tests: [
    { name: 'the stem', ...seventh, pattern: '{stem}_f.npy', expect: 'line.2_f.npy' },
    { name: 'a number', ...seventh, pattern: 't{n}.bin', expect: 't7.bin' },
    { name: 'a padded number', ...seventh, pattern: '{n:03}-{n:02d}.bin', expect: '007-07.bin' },
    { name: 'a long number', input: 'a', number: 1234, pattern: '{n:02}.bin', expect: '1234.bin' },
    {
      name: 'a Windows path',
      input: 'C:\\gpr\\Å 1.RD3',
      number: 1,
      pattern: '{stem}',
      expect: 'Å 1',
    },
    {
      name: 'a stem like a field',
      input: '{n}$&.rd3',
      number: 1,
      pattern: '{stem}',
      expect: '{n}$&',
    },
    { name: 'an unknown field', ...seventh, pattern: '{name}.bin', expect: throws('{stem}, {n}') },
    { name: 'an open brace', ...seventh, pattern: '{stem.bin', expect: throws('has "{"') },
    { name: 'a folder', ...seventh, pattern: '../{stem}.bin', expect: throws('without a folder') },
  ],
} satisfies Suite<typeof run>;
