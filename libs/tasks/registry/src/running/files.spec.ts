import { scratchFolder } from '@tools/testing';
import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { defineTask, TaskRegistry } from '../index';

const registry = new TaskRegistry({ path: [] });
registry.addClass('NOTE', {
  is: (value) => typeof value === 'object' && 'text' in value,
  async hydrate(form, { resolveUri }) {
    const url = await resolveUri(form.url ?? form, 'read');
    return { url, text: readFileSync(url, 'utf8') };
  },
  save({ text }, url) {
    writeFileSync(url, text);
    return { url, text };
  },
});

const echo = (inputs, outputs = {}) =>
  defineTask({
    name: 'echo',
    inputs,
    outputs: { seen: { type: 'JSON' }, ...outputs },
    run: (given) => ({ seen: { ...given }, made: 'x' }),
  });

describe('a URI that is not set', () => {
  const made = (required) => ({ made: { type: 'STRING', uriParam: 'WHERE', required } });
  const where = { type: 'ENVIVIRTUALIZABLEURI', autoExtension: '.dat', required: true };

  it('gets a fresh name on each run, if a required output is written there', async () => {
    const workingFolder = scratchFolder();
    const name = async () =>
      (await registry.run(echo({ where }, made(true)), {}, { workingFolder })).seen.where;
    const first = await name();
    expect(first.slice(workingFolder.length)).toMatch(/^.echo_where_\d{14}_[\da-f]{8}\.dat$/);
    expect(await name()).not.toBe(first);
    await expect(registry.run(echo({ where }, made(false)))).rejects.toThrow('where is required');
  });

  it('stays in memory inside another task', async () => {
    const { seen } = await registry.createContext().run(echo({ where }, made(true)));
    expect(seen).toEqual({ where: '*' });
  });

  it('becomes a new folder if it is a directory', async () => {
    const task = echo({ where: { type: 'ENVIURI', isDirectory: true } });
    const { seen } = await registry.run(task, {}, { workingFolder: scratchFolder() });
    expect(statSync(seen.where).isDirectory()).toBe(true);
  });
});

describe('an output with a uri_param', () => {
  const writer = (run) =>
    defineTask({
      name: 'write',
      inputs: { where: { type: 'ENVIURI' } },
      outputs: { note: { type: 'NOTE', uriParam: 'where', required: true } },
      run,
    });

  it.each([
    ['is saved by its class', () => ({ note: { text: 'hello' } })],
    ['is opened if the routine wrote it', ({ where }) => writeFileSync(where, 'hello')],
  ])('%s', async (_, run) => {
    const url = join(scratchFolder(), 'note.txt');
    const { note } = await registry.run(writer(run), { where: pathToFileURL(url).href });
    expect(note).toEqual({ url, text: 'hello' });
    expect(readFileSync(url, 'utf8')).toBe('hello');
  });

  it('is not taken from a file that was there before', async () => {
    const where = join(scratchFolder(), 'old.txt');
    writeFileSync(where, 'stale');
    await expect(
      registry.run(
        writer(() => undefined),
        { where },
      ),
    ).rejects.toThrow('did not set');
  });
});

describe("the host's hook", () => {
  const inner = echo({
    files: { type: 'ENVIURIARRAY' },
    output_location: { type: 'ENVIURI' },
    notes: { type: 'LIST' },
  });

  it('sees every path of a nested task, with how it will be used', async () => {
    const folder = scratchFolder();
    writeFileSync(join(folder, 'c'), '');
    const calls = [];
    const resolveUri = (uri, access) => {
      calls.push(`${access} ${uri}`);
      return join(folder, uri);
    };
    const notes = { elements: [{ type: 'NOTE', dehydratedForm: { url: 'c' } }] };
    const { seen } = await registry
      .createContext({ resolveUri })
      .run(inner, { files: ['a', '*'], output_location: 'b', notes });
    expect(calls).toEqual(['read a', 'read *', 'write b', 'read c']);
    expect(seen.output_location).toBe(join(folder, 'b'));
  });

  it('stops a task by throwing', async () => {
    const resolveUri = () => Promise.reject(new Error('outside'));
    await expect(registry.run(inner, { files: 'a' }, { resolveUri })).rejects.toThrow('outside');
  });
});
