import { parseDefinition } from '../index';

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
