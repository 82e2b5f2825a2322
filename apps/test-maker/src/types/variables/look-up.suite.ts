import { throws, type Suite } from '../../suite';
import type { run } from './maker';

export default {
  suiteName: 'Finding a function',
  tests: [
    {
      name: "the value's own type wins",
      value: Uint8Array.of(1),
      apply: ['describe'],
      expect: 'a byte',
    },
    { name: 'then its parent', value: 1, apply: ['DESCRIBE'], expect: 'an integer' },
    { name: 'then the root', value: 1.5, apply: ['describe'], expect: 'a variable' },
    {
      name: 'one name on unrelated types',
      value: 21,
      apply: ['twice', 'serialize', ['twice', '-']],
      expect: '42-42',
    },
    {
      name: 'a static call starts at its type',
      on: 'Number',
      value: 1,
      apply: ['describe'],
      expect: 'a variable',
    },
    { name: 'and converts to it', on: 'Byte', value: 1, apply: ['describe'], expect: 'a byte' },
    {
      name: 'but not across families',
      on: 'Number',
      value: 'a',
      apply: ['twice'],
      expect: throws('not of type Number'),
    },
    {
      name: 'a misspelling',
      value: 1,
      apply: ['twise'],
      expect: throws('twice (on String, Number)'),
    },
    {
      name: "another type's function",
      value: 'a',
      apply: ['mean'],
      expect: throws('mean (on Number)'),
    },
    {
      name: 'what every object has is no function',
      value: 1,
      apply: ['constructor'],
      expect: throws('Int has no function'),
    },
    ...Object.entries({
      'a plain object': { a: 1 },
      'a date': new Date(0),
      'a mixed array': [1, 'a'],
      null: null,
    }).map(([name, value]) => ({
      name: `${name} has no type`,
      value,
      apply: ['serialize'],
      expect: throws('no variable type'),
    })),
  ],
} satisfies Suite<typeof run>;
