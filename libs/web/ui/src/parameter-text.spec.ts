import { controlKind, nudged, textOf, wordsOf } from './parameter-text';

test.each([
  [{ type: 'DOUBLE' }, 'fractional'],
  [{ type: 'ULONG64' }, 'whole'],
  [{ type: 'BOOLEAN' }, 'switch'],
  [{ type: 'LONG', choiceList: [1, 2] }, 'choice'],
  [{ type: 'STRINGARRAY', choiceList: ['a', 'b'] }, 'text'],
  [{ type: 'DOUBLE', dimensions: [2] }, 'text'],
  [{ type: 'ENVIRASTER' }, 'text'],
])('%j gets a %s control', (parameter, kind) => {
  expect(controlKind(parameter)).toBe(kind);
});

test.each([
  ['window_length', 'Window length'],
  ['INPUT_RASTER', 'Input raster'],
  ['dc_removal', 'DC removal'],
  ['gps_file', 'GPS file'],
])('%s reads as "%s"', (name, words) => {
  expect(wordsOf(name)).toBe(words);
});

test.each([
  ['60', 1, '61'],
  ['0.236', -1, '0.235'],
  ['0.10', 10, '0.20'],
  ['65%', 1, '66%'],
  ['', 1, '1'],
  ['wide', 1, undefined],
])('"%s" nudged by %d is %s', (text, by, result) => {
  expect(nudged(text, by)).toBe(result);
});

test('a declared step is what an arrow key moves by', () => {
  expect([nudged('0.1', 1, 0.2), nudged('20', -1, 5), nudged('1', 10, 0.25)]).toEqual([
    '0.3',
    '15',
    '3.5',
  ]);
});

test('values show as they would be typed', () => {
  const values = [undefined, 'a "b"', 2n ** 63n, [1, 2], false];
  expect(values.map(textOf)).toEqual(['', 'a "b"', '9223372036854775808', '[1,2]', 'false']);
});
