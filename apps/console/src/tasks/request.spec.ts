import { parseValue, type Parameter } from '@tasks/validate';
import fc from 'fast-check';
import { initialValues, inputsToSend, missingInputs, queryOf } from './request';

const input = (name: string, type: string, more = {}): Parameter => ({
  name,
  type,
  direction: 'input',
  required: false,
  ...more,
});

test('the server reads any text back from the query as it was', () => {
  const parameter = input('a b&c', 'STRING');
  const awkward = fc.constantFrom('null', '"quoted"', "'quoted'", 'a+b', ' ', '007');
  fc.assert(
    fc.property(fc.oneof(awkward, fc.string({ unit: 'grapheme' })), (text) => {
      const query = new URLSearchParams(queryOf([parameter], { 'a b&c': text }));
      expect(parseValue(parameter, query.get('a b&c'))).toBe(text);
    }),
    { seed: 1 },
  );
});

test('a default is sent only if the server would not apply it', () => {
  const parameters = [
    input('applied', 'LONG', { default: 1, required: true }),
    input('advised', 'LONG', { default: 2, required: true, advisory: true }),
    input('ticked', 'BOOLEAN', { required: true }),
    input('needed', 'LONG', { required: true }),
    input('made', 'LONG', { required: true, direction: 'output' }),
  ];
  const values = initialValues(parameters);
  expect(values).toEqual({ applied: 1, advised: 2, ticked: false });
  expect(inputsToSend(parameters, values)).toEqual({ advised: 2, ticked: false });
  expect(inputsToSend(parameters, { applied: 0 })).toEqual({ applied: 0, advised: 2 });
  expect(missingInputs(parameters, values).map(({ name }) => name)).toEqual(['needed']);
});
