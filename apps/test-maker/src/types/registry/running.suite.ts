import { exactly, throws, type Suite } from '../../suite';
import type { Files } from '../../spec-code/files';
import type { run } from './maker';
import { eseParameter, idlFile, input, output } from './task-files';

const sum = [
  input('A', 'INT', { required: true }),
  input('B', 'INT', { default: 2 }),
  output('C', 'INT'),
];
const task = (code: string, parameters = sum, module = 't.js'): { task: string; files: Files } => ({
  task: 't',
  files: { 't.task': idlFile('t', parameters), [module]: code },
});
const adds = { inputs: { a: 1 }, expect: exactly({ C: 3 }) };

export default {
  suiteName: 'Running',
  tests: [
    { name: 'a default export', ...task('export default ({ A, B }) => ({ C: A + B });'), ...adds },
    {
      name: 'a named export, in any case',
      ...task('export const T = async ({ a, b }) => ({ c: a + b });', sum, 'T.mjs'),
      ...adds,
    },
    { name: 'CommonJS', ...task('require("node:fs"); exports.t = ({ A, B }) => A + B;'), ...adds },
    {
      name: 'outputs set on the keywords',
      ...task('module.exports = (k) => { k.c = k.a + k.b; };', sum, 't.cjs'),
      ...adds,
    },
    {
      name: 'TypeScript, with its own imports, packages and data',
      task: 't',
      files: {
        't.task': idlFile('t', sum),
        't.ts':
          'import add from "add"; import { two } from "./lib/two"; export default (k: { A: number }) => add(k.A, two);',
        'lib/two.ts':
          'import fs from "fs"; export const two = +fs.readFileSync(__dirname + "/two.txt");',
        'lib/two.txt': '2',
        'node_modules/add/index.js': 'module.exports = (a, b) => a + b;',
      },
      ...adds,
    },
    {
      name: 'keywords rename, hidden inputs arrive, and labels become values',
      ...task('export default (k) => ({ text: JSON.stringify(k) });', [
        input('A', 'STRING', {
          keyword: 'ORDER',
          choice_list: { BSQ: 0, BIL: 1 },
          fold_case: true,
        }),
        input('H', 'BOOLEAN', { hidden: true, default: true }),
        output('SEEN', 'STRING', { keyword: 'TEXT' }),
      ]),
      inputs: { a: 'bil' },
      expect: exactly({ SEEN: '{"ORDER":1,"H":true}' }),
    },
    {
      name: 'four outputs of mixed types',
      ...task(
        'export default ({ N }) => ({ n1: N + 1n, f: 0.1, h: { k: "v" }, a: new Uint8Array(2) });',
        [
          input('N', 'ULONG64'),
          ...[output('N1', 'ULONG64'), output('F', 'FLOAT'), output('H', 'HASH')],
          output('A', 'BYTEARRAY', { dimensions: [2] }),
          output('UNSET', 'INT', { required: false }),
        ],
      ),
      inputs: { n: 2n ** 64n - 2n },
      expect: exactly({
        ...{ N1: 2n ** 64n - 1n, F: 0.1, A: [0, 0] },
        H: { fold_case: false, elements: { k: { type: 'STRING', dehydratedForm: 'v' } } },
      }),
    },
    { name: 'no outputs', ...task('export default () => {};', []), expect: exactly({}) },
    {
      name: 'ESE: positional, with objects as text',
      task: 't',
      files: {
        'config.task': JSON.stringify({
          ...{ name: 't', serverVersion: '5.3', displayName: 'T' },
          parameters: [
            eseParameter('later', 'int', { parameterType: 'optional', max: 1 }),
            eseParameter('first', 'json'),
            eseParameter('result', 'json', { direction: 'output' }),
          ],
        }),
        't.js': 'export default (first, later) => JSON.stringify([first, later]);',
      },
      inputs: { first: { a: 1 }, later: 5 },
      expect: exactly({ result: ['{"a":1}', 5] }),
    },
    {
      name: 'a task file may wrap a built-in task',
      task: 't',
      files: {
        't.task': idlFile(
          't',
          [output('ALL', 'STRINGARRAY', { dimensions: '[*]', keyword: 'TASKS' })],
          { routine: 'IDLQueryTaskCatalog' },
        ),
      },
      expect: { ALL: { 3: 't' } },
    },
    {
      name: 'faults in the inputs come together',
      ...task(''),
      inputs: { b: 40000, c: 1 },
      expect: throws({
        code: 'bad-parameter',
        faults: [{ rule: 'test_overflow' }, { rule: 'direction' }, { rule: 'required' }],
      }),
    },
    {
      name: 'a required output is unset',
      ...task('export default () => ({});'),
      inputs: { a: 1 },
      expect: throws('required output C'),
    },
    {
      name: 'an output of the wrong type',
      ...task('export default () => ({ C: "3" });'),
      inputs: { a: 1 },
      expect: throws({ code: 'task-failed', message: /output C must be a whole number/ }),
    },
    {
      name: 'a routine throws',
      ...task('export default () => { throw "no"; };', []),
      expect: throws('t: no'),
    },
    {
      name: 'a syntax error',
      ...task('\nexport default (;', []),
      expect: throws('t.js: line 2, column 17'),
    },
    {
      name: 'no function',
      ...task('export const other = 1;', []),
      expect: throws('must export a function'),
    },
    {
      name: 'IDL code',
      ...task('pro t\nend', [], 't.pro'),
      expect: throws('its routine is IDL code (t.pro)'),
    },
    {
      name: 'an unknown base class',
      task: 't',
      files: { 't.task': idlFile('t', [], { base_class: 'Custom' }) },
      expect: throws({ code: 'cannot-run', message: /base class Custom/ }),
    },
  ],
} satisfies Suite<typeof run>;
