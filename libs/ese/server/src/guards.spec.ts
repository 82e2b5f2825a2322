import { Job as EsriJob } from '@esri/arcgis-rest-request';
import { runGpr, scratchFolder } from '@tools/testing';
import { once } from 'node:events';
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { createServer, request, type IncomingMessage, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { startTestServer, type TestServer } from '../test/test-server';

const token = 'let-me-in';
const outside = scratchFolder();
const secret = join(outside, 'secret.txt');
const addition = '/ese/services/AsyncService/ese_addition';
let server: TestServer;
let allowed: Server;
let forbidden: Server;
let forbiddenVisits = 0;

const urlOf = (site: Server) => `http://127.0.0.1:${(site.address() as AddressInfo).port}`;

beforeAll(async () => {
  forbidden = createServer((_, reply) => reply.end('private')).on(
    'connection',
    () => forbiddenVisits++,
  );
  allowed = createServer(({ url }, reply) =>
    url === '/away'
      ? reply.writeHead(302, { location: urlOf(forbidden) }).end()
      : reply.end('public'),
  );
  await Promise.all(
    [allowed, forbidden].map((site) => once(site.listen(0, '127.0.0.1'), 'listening')),
  );
  server = await startTestServer({
    token,
    config: `allowed_hosts = radar.test
      allowed_origins = https://maps.test
      allowed_fetch_hosts = ${new URL(urlOf(allowed)).host}
      max_upload_mb = 1
      max_queued_jobs = 3`,
  });
  writeFileSync(secret, 'secret');
  const inData = (name: string) => join(server.dataFolder, name);
  writeFileSync(inData('notes.txt'), 'notes');
  writeFileSync(inData('line.rd3'), '');
  symlinkSync(secret, inData('line.RAD'));
  symlinkSync(secret, inData('link.txt'));
  symlinkSync(join(outside, 'new.txt'), inData('dangling.txt'));
  symlinkSync(outside, inData('door'));
  symlinkSync(outside, inData('../data_upload/door'));
});

afterAll(() => {
  for (const site of [allowed, forbidden]) site.close().closeAllConnections();
});

/** Unlike `fetch`, sends the path and headers to our server exactly as given. */
async function send(method: string, path: string, headers: Record<string, string> = {}, body = '') {
  const outgoing = request({
    host: '127.0.0.1',
    port: server.port,
    agent: false,
    method,
    path,
    headers: { authorization: `Bearer ${token}`, ...headers },
  });
  outgoing.on('error', () => undefined).end(body);
  const [reply] = (await once(outgoing, 'response')) as [IncomingMessage];
  return { status: reply.statusCode, headers: reply.headers, text: await text(reply) };
}

describe('tokens', () => {
  it('are needed beyond loopback, before anything is made', async () => {
    const folder = join(scratchFolder(), 'work');
    const args = ['serve', '--host', '0.0.0.0', '--port', '0', '--work-dir', folder];
    const { status, stderr } = await runGpr(args, { env: { GPR_TOKEN: '' } });
    expect([status, stderr, existsSync(folder)]).toEqual([
      2,
      expect.stringMatching('--token'),
      false,
    ]);
  });

  it.each([
    ['GET', '/ese/services'],
    ['GET', '/events'],
    ['GET', '/ese/data/notes.txt'],
    ['GET', '/ese/admin/api/log'],
    ['POST', `${addition}/submitJob?a=1&b=2`],
    ['POST', '/ese/data_upload/x'],
  ])('guard %s %s', async (method, path) => {
    expect((await server.call(method, path, undefined, '')).status).toBe(401);
    expect((await server.call(method, path, undefined, 'wrong')).status).toBe(401);
  });

  it('travel as a parameter too, which is neither an input nor logged', async () => {
    expect((await server.call('GET', `/services?token=${token}`, undefined, '')).status).toBe(200);
    expect((await server.call('GET', '/health', undefined, '')).status).toBe(200);
    const job = await EsriJob.submitJob({
      url: server.url + addition,
      params: { a: 1, b: 2, token },
    });
    expect((await server.ended(Number(job.id))).inputs).toEqual({ a: 1, b: 2 });
    await server.call('GET', `/nowhere?token=${token}`);
    const files = readdirSync(server.workFolder, { recursive: true, withFileTypes: true });
    const kept = files
      .filter((file) => file.isFile())
      .map((file) => readFileSync(join(file.parentPath, file.name)));
    expect([...kept, server.stderr()].join()).not.toContain(token);
  });

  it.each([
    ['POST', '/ese/admin/api/tasks/IDL'],
    ['POST', '/ese/admin/api/folders/new'],
    ['DELETE', '/ese/admin/api/services/IDL'],
    ['POST', '/ese/admin/api/catalog/reload'],
    ['PUT', '/ese/data/new.txt'],
    ['DELETE', '/ese/data/notes.txt'],
  ])("do not let a client %s %s, which is the administrator's", async (method, path) => {
    expect((await server.call(method, path)).status).toBe(401);
  });

  it("keep the administrator's from other users", () => {
    expect(statSync(join(server.workFolder, 'bin/admin.token')).mode & 0o777).toBe(0o600);
  });
});

describe('other sites', () => {
  it.each([
    [403, { host: 'other.test' }],
    [403, { host: '127.0.0.1.other.test' }],
    [403, { origin: 'https://other.test' }],
    [403, { origin: 'http://127.0.0.1:1' }],
    [403, { origin: 'null' }],
    [403, { 'sec-fetch-site': 'cross-site' }],
    [403, { 'sec-fetch-site': 'same-site', 'sec-fetch-dest': 'document' }],
    [403, { referer: 'https://other.test/page' }],
    [200, { host: 'localhost' }],
    [200, { host: 'Radar.test:80', origin: 'http://radar.test:80' }],
    [200, { 'sec-fetch-site': 'same-origin' }],
  ])('get %i with %j', async (status, headers) => {
    const reply = await send('GET', '/ese/services', headers);
    expect([reply.status, reply.headers['access-control-allow-origin']]).toEqual([
      status,
      undefined,
    ]);
  });

  it('may call if they are named', async () => {
    const origin = 'https://maps.test';
    const preflight = await send('OPTIONS', '/jobs', { origin, authorization: '' });
    expect(preflight).toMatchObject({
      status: 204,
      headers: { 'access-control-allow-origin': origin },
    });
    expect((await send('GET', '/jobs', { origin })).headers['access-control-allow-origin']).toBe(
      origin,
    );
  });
});

describe('paths', () => {
  it.each([
    '/ese/data/../../../bin/admin.token',
    '/ese/data/..%2f..%2f..%2fbin%2fadmin.token',
    '/ese/jobs/1/%2e%2e/%2e%2e/%2e%2e/%2e%2e/bin/admin.token',
    '/ese/data/link.txt',
    '/ese/data/door/secret.txt',
    '/ese/data/door/',
    '/ese/data/notes.txt%00',
  ])('do not lead out in GET %s', async (path) => {
    expect([400, 403]).toContain((await send('GET', path)).status);
  });

  it('do not lead out in an upload or a listing', async () => {
    expect((await send('PUT', '/ese/data_upload/door/new.txt', {}, 'x')).status).toBe(403);
    expect((await send('PUT', '/ese/data_upload/../data/new.txt', {}, 'x')).status).toBe(400);
    expect((await send('DELETE', '/ese/data_upload/door/secret.txt')).status).toBe(403);
    expect(readdirSync(outside)).toEqual(['secret.txt']);
    expect((await server.get('/ese/data')).files.map(({ name }) => name)).toEqual([
      'line.rd3',
      'notes.txt',
    ]);
  });

  it('may name data by URL, by path or by name', async () => {
    const names = [
      `${server.url}/ese/data/notes.txt`,
      join(server.dataFolder, 'notes.txt'),
      'notes.txt',
    ];
    for (const input of names) {
      const { jobId, results } = await server.run('copy', { input, output: 'my copy.txt' });
      expect(results[0].value).toBe(`${server.url}/ese/jobs/${jobId}/my%20copy.txt`);
      expect((await server.call('GET', results[0].value)).text).toBe('notes');
    }
  });

  it.each([
    () => ({ input: secret }),
    () => ({ input: `file://${secret}` }),
    () => ({ input: '../../../../bin/admin.token' }),
    () => ({ input: `${server.url}/ese/data/..%2f..%2f..%2fbin/admin.token` }),
    () => ({ input: 'link.txt' }),
    () => ({ input: 'door/secret.txt' }),
    () => ({ input: 'line.rd3' }),
    () => ({ input: server.dataFolder }),
    () => ({ input: 'notes.txt', output: join(outside, 'new.txt') }),
    () => ({ input: 'notes.txt', output: '../../../../tasks/new.js' }),
    () => ({ input: 'notes.txt', output: join(server.dataFolder, 'dangling.txt') }),
    () => ({ input: 'notes.txt', output: join(server.dataFolder, 'notes.txt') }),
    () => ({ input: 'notes.txt', output: join(server.dataFolder, 'NOTES.rd3') }),
    () => ({ input: 'notes.txt', output: '../1/new.txt' }),
  ])('do not lead out in a parameter (%#)', async (inputs) => {
    const { jobErrorMessage } = await server.run('copy', inputs());
    expect(jobErrorMessage).toMatch(
      /outside the server's data and job folders|not this job's to write/,
    );
    expect(readdirSync(outside)).toEqual(['secret.txt']);
  });
});

describe('the supplied tasks', () => {
  const refusal = /outside the server's data and job folders/;
  const profile = 'good/line.rd3';
  const failureOf = async (task: string, inputs: object) =>
    (await server.run(task, inputs, 'GPR')).jobErrorMessage as string;

  beforeAll(() => {
    const folder = join(server.dataFolder, '../data_upload/good');
    mkdirSync(folder);
    writeFileSync(join(folder, 'line.rd3'), new Int16Array(32).fill(7));
    writeFileSync(join(folder, 'line.rad'), 'SAMPLES:8\nFREQUENCY:1000\nTIMEWINDOW:8\n');
    const steps = [{ step: 'topography', parameters: { velocity: 0.1, ELEVATIONS: secret } }];
    writeFileSync(join(folder, 'recipe.json'), JSON.stringify(steps));
  });

  it('declare as a file every input that is named like one', async () => {
    const { tasks } = await server.get('/ese/services/GPR?taskInfo=true');
    const unguarded = tasks
      .flatMap(({ parameters }) => parameters)
      .filter(({ name }) => /(^|_)(file|folder|path|dir|location|ur[il])s?$/i.test(name))
      .filter(({ dataType }) => !dataType.includes('URI'));
    expect([tasks.length > 20, unguarded]).toEqual([true, []]);
  });

  it.each([
    ['dewow', { window: 3, input_location: profile, gps_file: secret }],
    ['dewow', { window: 3, input_raster: { factory: 'URLRaster', url: secret } }],
    ['dewow', { window: 3, input_raster: { factory: 'ProcessedProfile', url: secret } }],
    [
      'dewow',
      {
        window: 3,
        input_raster: { factory: 'ProcessedProfile', url: profile, header_file: secret },
      },
    ],
    ['topography', { velocity: 0.1, input_location: profile, elevations_file: secret }],
    [
      'bulk_gpr_filter',
      { gpr_files: [profile], steps: [`topography:velocity=0.1,elevations=${secret}`] },
    ],
    ['bulk_gpr_filter', { gpr_files: [profile], recipe: 'good/recipe.json' }],
    ['bulk_gpr_filter', { gpr_files: [profile], log_file: join(outside, 'new.log') }],
    ['water_equivalent', { folder: outside, density: 0.3 }],
    [
      'apply_variable_function',
      { value: 1, function: 'serialize', arguments: [{ file: join(outside, 'new.json') }] },
    ],
  ])('reach nothing outside: %s (%#)', async (task, inputs) => {
    expect(await failureOf(task, inputs)).toMatch(refusal);
    expect(readdirSync(outside)).toEqual(['secret.txt']);
  });

  it('take no folder from a pattern', async () => {
    const name_pattern = '../../{stem}.bin';
    expect(await failureOf('bulk_gpr_filter', { gpr_files: [profile], name_pattern })).toMatch(
      'without a folder',
    );
    const listed = await server.run('list_files', { folder: 'good', pattern: '../*' }, 'GPR');
    expect(JSON.stringify(listed.results)).not.toContain('door');
  });
});

it('lets tasks fetch only from the allowed hosts, redirects included', async () => {
  expect((await server.run('get', { url: urlOf(allowed) })).results[0].value).toBe('public');
  const { jobErrorMessage } = await server.run('copy', { input: urlOf(forbidden) });
  expect(jobErrorMessage).toMatch('allowed_fetch_hosts');
  for (const url of [urlOf(forbidden), `${urlOf(allowed)}/away`]) {
    expect((await server.run('get', { url })).jobErrorMessage).toMatch('allowed_fetch_hosts');
  }
  expect(forbiddenVisits).toBe(0);
});

describe('uploads', () => {
  it.each(['page.html', 'picture.svg', 'script.js', 'site/index.html'])(
    'never serve %s as active content',
    async (name) => {
      const { json } = await server.call('PUT', `/ese/data_upload/${name}`, '<script></script>');
      const { headers, text } = await server.call(
        'GET',
        json.files[0].url.replace('index.html', ''),
      );
      expect(text).toBe('<script></script>');
      expect(Object.fromEntries(headers)).toMatchObject({
        'content-type': 'application/octet-stream',
        'content-disposition': 'attachment',
        'x-content-type-options': 'nosniff',
      });
    },
  );

  it('keep odd names, serve ranges, and replace nothing unasked', async () => {
    const path = `/ese/data_upload/${encodeURIComponent('snø 100% #1?.txt')}`;
    expect((await server.call('PUT', path, 'first')).status).toBe(201);
    expect((await server.call('PUT', path, 'again')).status).toBe(409);
    expect(await send('GET', path, { range: 'bytes=1-2' })).toMatchObject({
      status: 206,
      text: 'ir',
    });
    await server.call('PUT', `${path}?overwrite=true`, 'second');
    expect((await server.call('GET', path)).text).toBe('second');
  });

  it('are refused if the form is malformed or cut off', async () => {
    const part = '--b\r\nContent-Disposition: form-data; name="f"; filename="cut"\r\n\r\nhalf';
    for (const type of ['multipart/form-data', 'multipart/form-data; boundary=b']) {
      expect(
        (await send('POST', '/ese/data_upload/cut', { 'content-type': type }, part)).status,
      ).toBe(400);
    }
    expect((await server.call('GET', '/ese/data_upload/cut')).status).toBe(404);
  });

  it('are refused past their limit, and leave nothing', async () => {
    const before = readdirSync(join(server.dataFolder, '../data_upload'));
    const announced = { 'content-length': String(2 ** 30), 'content-type': 'application/json' };
    expect((await send('PUT', '/ese/data_upload/big', announced)).status).toBe(413);
    expect((await send('POST', '/jobs', announced)).status).toBe(413);
    const streamed = await send(
      'PUT',
      '/ese/data_upload/big',
      { 'transfer-encoding': 'chunked' },
      'x'.repeat(2 ** 20 + 1),
    );
    expect(streamed.status).toBe(413);
    expect(readdirSync(join(server.dataFolder, '../data_upload'))).toEqual(before);
  });
});

it('refuses jobs while the queue is full', async () => {
  const ids = await Promise.all([1, 2, 3].map(() => server.submit('wait', { gate: 'full' })));
  const { status, headers } = await server.call('GET', `${addition}/submitJob?a=1&b=2`);
  expect([status, headers.get('retry-after')]).toEqual([429, '1']);
  server.openGate('full');
  await Promise.all(ids.map(server.ended));
  expect((await server.run('nothing')).jobStatus).toBe('esriJobSucceeded');
});
