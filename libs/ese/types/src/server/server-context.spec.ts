import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { createServerContext, VerifyServer } from './server-context';

const server = createServerContext({
  documentRoot: '/w/docroot',
  jobFolder: '/w/docroot/ese/jobs/7',
  tasksRoot: '/w/tasks',
  rootUrl: 'http://localhost:81',
  notify: () => undefined,
  fail: (message) => {
    throw new Error(message);
  },
});

it('makes paths under one base', () => {
  expect(server.FilePath('a.dat')).toBe('/w/docroot/ese/jobs/7/a.dat');
  expect(server.FilePath(['a', 'b'], 'TASK')).toEqual(['/w/tasks/a', '/w/tasks/b']);
  expect(server.FilePath('a', { DATA: true })).toBe('/w/docroot/ese/data/a');
  expect(() => server.FilePath('a', { DATA: true, LOCAL: true })).toThrow('only one');
});

it('turns files into URLs and back', () => {
  const urls = server.FileToURL(['a b#.dat', server.FilePath('c')]);
  expect(urls).toEqual([
    { url: 'http://localhost:81/ese/jobs/7/a%20b%23.dat' },
    { url: 'http://localhost:81/ese/jobs/7/c' },
  ]);
  expect(server.URLToFile(urls)).toEqual(server.FilePath(['a b#.dat', 'c']));
  expect(server.URLToFile('http://127.0.0.1:81/ese/data/a')).toBe('/w/docroot/ese/data/a');
  expect(server.URLToFile('file:///x/a%20b')).toBe('/x/a b');
  expect(() => server.URLToFile('http://other.test/ese/data/a')).toThrow('neither');
});

it('is left alone on a server, and stood in for off one', () => {
  expect(VerifyServer({ server })).toBe(server);
  const context = { server: undefined };
  const standIn = VerifyServer(context);
  expect(context.server).toBe(standIn);
  expect(existsSync(standIn.LOCALDIR)).toBe(true);
  expect(standIn.URLToFile(standIn.FileToURL('a', 'DATA'))).toBe(join(standIn.DATADIR, 'a'));
  rmSync(join(standIn.DOCROOT, '..'), { recursive: true });
});
