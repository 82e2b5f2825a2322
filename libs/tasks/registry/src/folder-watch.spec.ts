import { scratchFolder } from '@tools/testing';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { FolderWatch } from './index';

function watching(options) {
  const folder = scratchFolder();
  const write = (name, text = '') => writeFileSync(join(folder, name), text);
  write('old');
  const changes = [];
  const note = (_, { file, ...kinds }) =>
    changes.push(`${Object.keys(kinds).filter((kind) => kinds[kind])} ${relative(folder, file)}`);
  const watch = new FolderWatch(folder, note, options);
  watch.Stop();
  return { folder, write, poll: () => watch.Check().then(() => changes.splice(0)) };
}

it('reports each change once, and nothing for what was there', async () => {
  const { folder, write, poll } = watching();
  expect(await poll()).toEqual([]);
  write('new');
  write('old', 'longer');
  expect(await poll()).toEqual(['added new', 'modified old']);
  rmSync(join(folder, 'new'));
  expect(await poll()).toEqual(['removed new']);
  expect(await poll()).toEqual([]);
});

it('reports only the kinds that are asked for', async () => {
  const { write, poll } = watching({ modified: true });
  write('new');
  write('old', 'longer');
  expect(await poll()).toEqual(['modified old']);
});

it.each([
  [false, []],
  [true, [`added ${join('below', 'file')}`]],
])('never calls a folder modified (RECURSIVE: %s)', async (RECURSIVE, expected) => {
  const { folder, write, poll } = watching({ RECURSIVE });
  mkdirSync(join(folder, 'below'));
  expect(await poll()).toEqual(['added below']);
  write('below/file');
  expect(await poll()).toEqual(expected);
});

it('polls by itself, and outlives a callback that throws', async () => {
  const folder = scratchFolder();
  const errors = [];
  const data = await new Promise((resolve) => {
    const callback = (watch, { file }) => {
      if (file.endsWith('first')) {
        writeFileSync(join(folder, 'second'), '');
        throw new Error('bad file');
      }
      watch.Stop();
      resolve(watch.USER_DATA);
    };
    const onError = ({ message }) => errors.push(message);
    new FolderWatch(folder, callback, { FREQUENCY: 0.01, USER_DATA: 7, onError });
    writeFileSync(join(folder, 'first'), '');
  });
  expect([data, errors]).toEqual([7, ['bad file']]);
});

it('refuses a folder that is not there', () => {
  expect(() => new FolderWatch(join(scratchFolder(), 'absent'), () => {})).toThrow(
    'no such folder',
  );
});
