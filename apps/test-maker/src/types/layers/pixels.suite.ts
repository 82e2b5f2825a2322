import type { Suite } from '../../suite';
import type { Input, run } from './maker';
import { at, refused } from './shorthand';

const line = (vertices: string): Input => ({ call: 'polyline', args: [at(vertices)] });
const polygon = (...rings: string[]): Input => ({ call: 'polygon', args: rings.map(at) });

export default {
  suiteName: 'The pixels of a shape',
  tests: [
    { name: 'a level line has both ends', ...line('2:5 5:5'), expect: '2:5 3:5 4:5 5:5' },
    { name: 'an upright line', ...line('2:5 2:3'), expect: '2:5 2:4 2:3' },
    {
      name: 'a diagonal skips what it meets at corners',
      ...line('0:2 2:0'),
      expect: '0:2 1:1 2:0',
    },
    { name: 'a steep line gives a trace several', ...line('0:0 1:3'), expect: '0:0 0:1 1:2 1:3' },
    {
      name: 'a gentle line changes row inside a trace',
      ...line('0:0 2:1'),
      expect: '0:0 1:0 1:1 2:1',
    },
    { name: 'the same backwards', ...line('2:1 0:0'), expect: '2:1 1:1 1:0 0:0' },
    {
      name: 'a vertex counts once, and a way back not at all',
      ...line('0:0 2:0 2:1 2:0'),
      expect: '0:0 1:0 2:0 2:1',
    },
    { name: 'a fraction is in its pixel', ...line('0.9:0.9 2.1:0.1'), expect: '0:0 1:0 2:0' },
    { name: 'one vertex', ...line('3:4'), expect: '3:4' },
    {
      name: 'a line past the limit',
      ...line('0:0 1e9:0'),
      expect: refused('over-limit', '10000000'),
    },
    {
      name: 'a rectangle between pixel corners',
      ...polygon('1:1 3:1 3:3 1:3 1:1'),
      expect: '1:1 1:2 2:1 2:2',
    },
    {
      name: 'a triangle takes the centres inside',
      ...polygon('0:0 3.2:0 0:3.2'),
      expect: '0:0 0:1 0:2 1:0 1:1 2:0',
    },
    {
      name: 'a hole',
      ...polygon('0:0 3:0 3:3 0:3', '1:1 2:1 2:2 1:2'),
      expect: '0:0 0:1 0:2 1:0 1:2 2:0 2:1 2:2',
    },
    {
      name: 'an area past the limit',
      ...polygon('0:0 20:0 20:1e6 0:1e6'),
      expect: refused('over-limit'),
    },
  ],
} satisfies Suite<typeof run>;
