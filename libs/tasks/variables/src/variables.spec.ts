import { TaskRegistry } from '@tasks/registry';
import { scratchFolder } from '@tools/testing';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { defineVariableFunction, registerVariableTask, variable } from './index';

function registryWith(files = {}) {
  const folder = scratchFolder();
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  const registry = new TaskRegistry({ path: [folder] });
  registerVariableTask(registry);
  const apply = (inputs, options) =>
    registry.run('apply_variable_function', inputs, { workingFolder: folder, ...options });
  return { folder, apply };
}

describe('defining a function', () => {
  it.each([
    ['Variable', 'Serialize'],
    ['Float', 'max'],
    ['Variable', 'parseJSON'],
    ['String', 'length'],
  ])('refuses %s.%s, which is built in', (type, name) => {
    expect(() => defineVariableFunction(type, name, () => 1)).toThrow(/is built in/);
  });

  it('works once, on a type that the built-in of that name is unrelated to', () => {
    defineVariableFunction('String', 'max', (texts) => texts.toSorted().at(-1));
    expect(variable(['b', 'c', 'a']).max().value).toBe('c');
    expect(variable([2, 10]).max().value).toBe(10);
    expect(() => defineVariableFunction('String', 'MAX', () => 1)).toThrow(/already defined/);
    expect('max' in String.prototype).toBe(false);
  });
});

describe('a wrapped value', () => {
  it('chains, and can be awaited, printed and added', async () => {
    const mean = await variable('[1, 2, 6]').parseJson().mean();
    expect([mean.value, `${mean}`, mean + 1, JSON.stringify(mean)]).toEqual([3, '3', 4, '3']);
  });
});

describe('a module on the task path', () => {
  it('is found by its name, and the nearest type wins', () => {
    registryWith({
      'number__scale.js': 'module.exports = (value, by) => value * by;',
      'IDL_Byte__Scale.js': 'exports.scale = () => "bytes";',
    });
    expect(variable(2).scale(4).value).toBe(8);
    expect(variable(Uint8Array.of(2)).scale(4).value).toBe('bytes');
    expect(() => variable('a').scal()).toThrow(/scale \(on Number\)/);
  });

  it('is named if it shadows a built-in, exports no function or fails', () => {
    registryWith({ 'int__min.js': '', 'int__empty.js': '', 'int__broken.js': 'throw Error("no")' });
    expect(() => variable(1).min()).toThrow(/int__min\.js.*built in/);
    expect(() => variable(1).empty()).toThrow(/int__empty\.js.*must export/);
    expect(() => variable(1).broken()).toThrow(/int__broken\.js: no/);
  });
});

describe('the task', () => {
  it('passes arguments, then options, and reads properties', async () => {
    const { apply } = registryWith({ 'string__echo.js': 'module.exports = (...all) => all;' });
    const echo = { value: 'a', function: 'echo', arguments: [1], options: { b: 2 } };
    expect(await apply(echo)).toEqual({ result: ['a', 1, { b: 2 }] });
    expect(await apply({ value: 1, function: 'tname', type: 'float' })).toEqual({
      result: 'FLOAT',
    });
  });

  it('writes only where the host allows, and replaces no file unasked', async () => {
    const { apply, folder } = registryWith();
    const inputs = { value: [1, 2], function: 'serialize', options: { file: 'a.json' } };
    const resolveUri = (uri, access) => Promise.reject(new Error(`no ${access} of ${uri}`));
    await expect(apply(inputs, { resolveUri })).rejects.toThrow('no write of a.json');
    await apply(inputs);
    await expect(apply({ ...inputs, value: 3 })).rejects.toThrow(/already exists/);
    expect(readFileSync(join(folder, 'a.json'), 'utf8')).toBe('[1,2]');
  });
});
