import { scratchFolder } from '@tools/testing';
import fc from 'fast-check';
import { writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { loadConfig } from './config';
import { prepareWorkFolder } from './work-folder';

const folder = scratchFolder();
const file = join(folder, 'server.cfg');
const sources = { file, defaultWorkFolder: '/unused', version: '1.0.0' };

function load(content: string | Buffer, workFolder: string | null = folder) {
  writeFileSync(file, content);
  return loadConfig({ ...sources, workFolder: workFolder ?? undefined });
}

it('says what to do about a work folder that cannot be made', async () => {
  const config = await load('', join(file, 'work'));
  await expect(prepareWorkFolder(config, 'worker.js')).rejects.toThrow(
    /server\.cfg.work.*Give a --work-dir/,
  );
});

it('has the documented defaults', async () => {
  expect(await load('')).toMatchObject({
    documentRoot: join(folder, 'docroot'),
    jobDatabase: join(folder, 'jobdb'),
    host: '127.0.0.1',
    port: 8181,
    reset: 'closeEnvi',
    purgeAgeMs: 2 * 86_400_000,
    syncWaitS: 10,
    timeLimitS: undefined,
    allowedFetchHosts: [],
    warnings: [],
  });
});

const text = `# Snø
  envi_work_dir = /srv/ese
  logs_root = \${document_root}/logs # beside the pages
  DOCUMENT_ROOT = "\${ese_work_dir}/snø pages"
  engines_on_master_node = same_as_cpu_count
  purge_items_older_than = 1 Hour
  max_runtime = -1
  allowed_hosts = a.test, B.test c.test
`;

it.each([
  ['UTF-8', Buffer.from(text)],
  ['UTF-8 from Windows', Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`)],
  ['UTF-16', Buffer.from(`\uFEFF${text}`, 'utf16le')],
  [
    'UTF-8 with a stray byte',
    Buffer.concat([Buffer.from('# \xB0\n', 'latin1'), Buffer.from(text)]),
  ],
])('reads old names, references and comments in %s', async (_, bytes) => {
  expect(await load(bytes, null)).toMatchObject({
    workFolder: '/srv/ese',
    logsRoot: '/srv/ese/snø pages/logs',
    workersOnMaster: availableParallelism(),
    purgeAgeMs: 3_600_000,
    timeLimitS: undefined,
    allowedHosts: ['a.test', 'b.test', 'c.test'],
    warnings: [],
  });
});

it('says so where it has to guess a code page', async () => {
  expect(await load(Buffer.from(text, 'latin1'), null)).toMatchObject({
    logsRoot: '/srv/ese/snø pages/logs',
    warnings: [expect.stringMatching(/:4: .*Windows-1252.*snø pages/)],
  });
});

it('takes hosts and origins as they are pasted, and the first of several ports', async () => {
  const pasted = `allowed_fetch_hosts = https://Data.test:8443/, *.ice.test
    allowed_origins = https://maps.test:443/index.html
    listening_ports = 9000, 9001
    purge_items_older_than = 2 weeks`;
  expect(await load(pasted)).toMatchObject({
    allowedFetchHosts: ['data.test:8443', '*.ice.test'],
    allowedOrigins: ['https://maps.test'],
    port: 9000,
    purgeAgeMs: 14 * 86_400_000,
    warnings: [expect.stringContaining('only the first port')],
  });
});

it("lets the caller's work folder win", async () => {
  expect((await load(text)).documentRoot).toBe(join(folder, 'snø pages'));
});

it.each([
  ['listening_ports = many', 'it must be one port'],
  ['max_runtme = 5', 'Did you mean max_runtime?'],
  ['num_idl_threads = 4', 'has no meaning'],
  ['version = 5.3', 'for version 5.3'],
  ['logs_root = ${logs_root}/x', 'refers to itself'],
  ['logs_root = ${nothing}', 'is not defined'],
  ['purge_items_older_than = 2', 'days, hours or minutes'],
  ['allowed_origins = maps.test', 'such as https://'],
  ['allowed_fetch_hosts = https://data.test/open', 'host names'],
  ['just words', 'not a "key = value" line'],
])('warns of %s, and keeps the default', async (line, words) => {
  const { warnings, ...settings } = await load(`\n${line}`);
  expect(warnings).toEqual([expect.stringContaining(`${file}:2: `)]);
  expect(warnings[0]).toContain(words);
  expect(await load('')).toMatchObject(settings);
});

it('never fails on what the file holds', async () => {
  const key = fc.constantFrom(
    'ese_work_dir',
    'logs_root',
    'max_runtime',
    'public_url',
    'master',
    '__proto__',
  );
  const value = fc.oneof(
    fc.string(),
    key.map((name) => `\${${name}}`),
  );
  const property = fc.asyncProperty(fc.array(fc.tuple(key, value)), async (pairs) => {
    const config = await load(pairs.map((pair) => pair.join('=')).join('\n'), null);
    expect(config.logsRoot).toMatch(/^\//);
  });
  await fc.assert(property, { seed: 6 });
});

it('names a file that is not there', async () => {
  await expect(loadConfig({ ...sources, file: join(folder, 'no.cfg') })).rejects.toThrow('no.cfg');
});
