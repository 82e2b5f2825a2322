import type { Suite } from '../../suite';
import type { run } from './maker';
import { accepts, gives, nested, refuses } from './cases';
import type { Declared } from './maker';

const ints = (...dimensions: (number | '*')[]): Declared => ({ type: 'INTARRAY', dimensions });
const twoRowsOfThree = [
  [1, 2, 3],
  [4, 5, 6],
];

export default {
  suiteName: 'Dimensions',
  tests: [
    accepts('three elements', ints(3), [1, 2, 3]),
    refuses('two for three', ints(3), [1, 2], 'dimensions'),
    accepts('the first dimension is the innermost', ints(3, '*'), twoRowsOfThree),
    refuses('not the outermost', ints('*', 3), twoRowsOfThree, 'dimensions'),
    refuses('two dimensions for one', ints('*'), twoRowsOfThree, 'dimensions'),
    accepts('missing trailing dimensions are 1', ints(2, 1, '*'), [1, 2]),
    refuses('and not 2', ints(2, 2), [1, 2], 'dimensions'),
    accepts('a scalar is promoted', ints('*'), 7, [7]),
    refuses('an empty input', ints('*'), [], 'dimensions'),
    refuses('an empty row', 'INTARRAY', [[]], 'dimensions'),
    accepts('an empty output', { ...ints(2), direction: 'output' }, []),
    refuses('ragged rows', 'INTARRAY', [[1, 2], [3, 4], [5]], 'dimensions'),
    refuses('a row among scalars', 'INTARRAY', [1, [2]], 'dimensions'),
    refuses('a ragged first row', 'INTARRAY', [[1, [2]]], 'dimensions'),
    refuses(
      'a ragged later row',
      'INTARRAY',
      [
        [1, 2],
        [1, [2]],
      ],
      'dimensions',
    ),
    accepts('eight dimensions', 'INTARRAY', nested(8)),
    refuses('nine', 'INTARRAY', nested(9), 'dimensions'),
    refuses('an array for a scalar', 'INT', [1], 'dimensions'),
    accepts('a typed array', ints(2), new Float32Array([1.5, 2]), [1, 2]),
    refuses('each element is in range', { ...ints('*'), max: 5 }, [1, 6], 'max'),
    refuses('each element is of the kind', 'STRINGARRAY', ['a', 1], 'type'),
    accepts(
      'complex arrays come as two parts',
      'DCOMPLEXARRAY',
      { real: [[1], [2]], imaginary: [[3], [4]] },
      [[{ real: 1, imaginary: 3 }], [{ real: 2, imaginary: 4 }]],
    ),
    accepts('or as pairs', 'DCOMPLEXARRAY', [{ real: 1, imaginary: 3 }]),
    refuses('parts of two sizes', 'COMPLEXARRAY', { real: [1], imaginary: [1, 2] }, 'dimensions'),
    refuses(
      'a ragged real part',
      'COMPLEXARRAY',
      { real: [1, [2]], imaginary: [1, [2]] },
      'dimensions',
    ),
    refuses(
      'a ragged imaginary part',
      'COMPLEXARRAY',
      { real: [1, 2], imaginary: [1, [2]] },
      'dimensions',
    ),
    accepts('only complex types are paired up', 'THINGARRAY', { real: [1], imaginary: [2] }, [
      { real: [1], imaginary: [2] },
    ]),
    gives('the shape of a table', { call: 'shapeOf', value: twoRowsOfThree }, [3, 2]),
    gives('the shape of a scalar', { call: 'shapeOf', value: 'abc' }, []),
  ],
} satisfies Suite<typeof run>;
