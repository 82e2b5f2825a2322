import { runGpr, scratchFolder, startGpr } from '@tools/testing';
import { once } from 'node:events';
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  truncateSync,
  writeFileSync,
} from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { text } from 'node:stream/consumers';

const cwd = scratchFolder();
let server;
let key;

async function ask(path, { body, ...options } = {}) {
  const [reply] = await once(request(server.url, { path, ...options }).end(body), 'response');
  return { status: reply.statusCode, body: await text(reply) };
}

const apply = (fields) =>
  ask('/api/apply', {
    method: 'POST',
    body: JSON.stringify({ folder: 'out', name: '{stem}.npy', steps: [], ...fields }),
  });

beforeAll(async () => {
  for (const stem of ['named', 'other']) {
    writeFileSync(join(cwd, `${stem}.rd3`), 'abcdefghijklmnop');
    writeFileSync(join(cwd, `${stem}.rad`), 'SAMPLES:4\nFREQUENCY:1000\nTIMEWINDOW:4\n');
  }
  writeFileSync(join(cwd, 'named.txt'), 'private');
  mkdirSync(join(cwd, 'empty'));
  server = await startGpr(['view', 'named.rd3', '--port', '0', '--no-open'], {
    cwd,
    env: { XDG_STATE_HOME: join(cwd, 'state') },
  });
  const [, profiles] = /data-profiles="(.*?)"/.exec((await ask('/')).body);
  [{ key }] = JSON.parse(decodeURIComponent(profiles));
});

afterAll(async () => expect(await server.stop('SIGINT')).toBe(130));

test('it serves parts of the named profile, on loopback', async () => {
  expect(server.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+$/);
  const names = JSON.parse((await ask(`/files/${key}`)).body).map(([name]) => name);
  expect(names.sort()).toEqual(['named.rad', 'named.rd3']);
  expect(await ask(`/files/${key}/named.rd3/14_2,0_3`)).toEqual({ status: 200, body: 'opabc' });
  expect((await ask(`/files/${key}/named.rd3/14_3`)).status).toBe(409);
});

test.each([
  '/files/KEY/other.rd3/0_4',
  '/files/KEY/named.txt/0_4',
  '/files/KEY/empty%2F..%2Fother.rd3/0_4',
  '/named.rd3',
  '/..%2Fcli%2Fgpr.js',
  '/../cli/gpr.js',
  '/api/sessions/unknown',
])('it does not serve %s', async (path) => {
  expect((await ask(path.replace('KEY', key))).status).toBe(404);
});

test.each([
  { host: 'site.example' },
  { host: 'localhost.site.example' },
  { origin: 'https://site.example' },
  { origin: 'null' },
  { 'sec-fetch-site': 'cross-site' },
  { 'sec-fetch-site': 'same-site' },
])('it refuses a request with %j', async (headers) => {
  expect((await ask('/', { headers })).status).toBe(403);
  expect((await ask(`/api/sessions/${key}`, { method: 'PUT', body: '{}', headers })).status).toBe(
    403,
  );
  expect(existsSync(join(cwd, 'state'))).toBe(false);
});

test('a recipe is applied only into a folder beside the profiles', async () => {
  for (const folder of ['..', '../out', cwd, ''])
    expect((await apply({ folder })).status).toBe(400);
  expect((await apply({ name: '../{stem}.npy' })).body).toContain('without a folder');
  expect((await apply({})).body).toContain('"status":"done"');
  expect(readdirSync(join(cwd, 'out')).sort()).toEqual([
    'gpr.log',
    'named.npy',
    'named.npy.gpr.json',
  ]);
  expect((await apply({})).body).toContain('"status":"failed"');
});

test('hanging up cancels the work, and leaves nothing half written', async () => {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'long.rad'), 'SAMPLES:512\nFREQUENCY:1000\nTIMEWINDOW:512\n');
  writeFileSync(join(folder, 'long.rd3'), '');
  truncateSync(join(folder, 'long.rd3'), 2 ** 30);
  const long = await startGpr(['view', folder, '--no-open']);
  const log = join(folder, 'out/gpr.log');
  async function logSays(pattern) {
    for (let tries = 0; tries < 1000; tries++) {
      if (existsSync(log) && pattern.test(readFileSync(log, 'utf8'))) return true;
      await pause(40);
    }
    return false;
  }
  try {
    const steps = [{ step: 'envelope' }, { step: 'stack', parameters: { count: 100 } }];
    const asking = request(`${long.url}/api/apply`, { method: 'POST' });
    asking.end(JSON.stringify({ folder: 'out', name: '{stem}.npy', steps }));
    await once(asking, 'response');
    expect(await logSays(/./)).toBe(true);
    asking.destroy();
    expect(await logSays(/cancelled/i)).toBe(true);
    expect(readdirSync(join(folder, 'out'))).toEqual(['gpr.log']);
  } finally {
    await long.stop();
  }
});

test.each([
  [['absent.rd3'], 1, /absent\.rd3: There is no such file/],
  [['http://127.0.0.1/line.rd3'], 1, /^error: The viewer opens no URLs/],
  [['empty'], 1, /empty: This folder has no radar profiles/],
  [['named.rd3', '--port', '70000'], 2, /0 to 65535/],
])('gpr view %j says what is wrong', async (args, status, message) => {
  const result = await runGpr(['view', ...args, '--no-open'], { cwd });
  expect(result).toMatchObject({ status, stderr: expect.stringMatching(message) });
});

test('a port that is in use is named', async () => {
  const { port } = new URL(server.url);
  const { status, stderr } = await runGpr(['view', 'named.rd3', '--port', port, '--no-open'], {
    cwd,
  });
  expect([status, stderr]).toEqual([1, expect.stringContaining(`Port ${port} is in use`)]);
});
