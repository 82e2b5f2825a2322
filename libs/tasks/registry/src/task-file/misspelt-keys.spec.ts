import { defineTask, parseDefinition } from '../index';

it('keeps a misspelt key, and says what it may have meant', () => {
  const parameters = [{ name: 'A', type: 'INT', requierd: true, value: 1, metadata: {} }];
  const json = { name: 't', schema: 'idltask_1.2', base_class: 'X', displayname_: '', parameters };
  const { warnings, extra } = parseDefinition(json, 't.task');
  expect(extra).toEqual({ displayname_: '' });
  expect(warnings).toEqual([
    't.task: parameter A: the key "requierd" is ignored. Did you mean "required"?',
    't.task: the key "displayname_" is ignored. Did you mean "display_name"?',
  ]);
});

it('says so of a task in code too', () => {
  const inputs = { a: { type: 'INT', defualt: 1 } };
  expect(defineTask({ name: 't', inputs, run: () => ({}) }).warnings).toEqual([
    'defineTask(t): parameter a: the key "defualt" is ignored. Did you mean "default"?',
  ]);
});

it.each([
  ['DOUBEL', ['DOUBLE']],
  ['strngArray', ['STRING']],
  ['number', ['DOUBLE']],
  ['ENVIROI', []],
  ['SARSCAPEDATA', []],
  ['Point', []],
])('takes the type %s for a class, and suggests %j', (type, meant) => {
  const { warnings } = defineTask({ name: 't', inputs: { a: { type } }, run: () => ({}) });
  expect(warnings.map((warning) => /Did you mean (\w+)/.exec(warning)[1])).toEqual(meant);
});
