import { scratchFolder } from '@tools/testing';
import { strToU8, zipSync } from 'fflate';
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { startTestServer, until, type TestServer } from '../../test/test-server';

let server: TestServer;
const workFolder = scratchFolder();

const taskFile = (name: string, more = {}) =>
  JSON.stringify({
    name,
    schema: 'idltask_1.2',
    base_class: 'IDLTaskFromProcedure',
    routine: name,
    parameters: [{ name: 'N', type: 'INT', direction: 'output', required: true }],
    ...more,
  });
const zip = (files: Record<string, string>) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, strToU8(text)])));
const counter = (n: number) => ({
  'count/count.task': taskFile('count'),
  'count/count.ts': `import { n } from './lib/n'; export default (): number => n;`,
  'count/lib/n.ts': `export const n = ${n};`,
  '__MACOSX/count/._count.task': '',
});
const uploads = () => readdirSync(join(workFolder, 'tasks/.uploads'));
const count = async (service: string) => (await server.run('count', {}, service)).results[0].value;

beforeAll(async () => {
  mkdirSync(join(workFolder, 'tasks/mine'), { recursive: true });
  const envi = { schema: 'envitask_3.3', base_class: 'ENVITaskFromProcedure' };
  writeFileSync(join(workFolder, 'tasks/mine/in_envi.task'), taskFile('in_envi', envi));
  writeFileSync(join(workFolder, 'tasks/odd.task'), taskFile('odd', { schema: 'idltask_9' }));
  server = await startTestServer({ workFolder, config: 'using_envi = yes' });
});

describe('the catalog', () => {
  it('has the tasks on the path by form, and logs what it ignores', async () => {
    expect((await server.get('/ese/services/ENVI')).tasks).toContain('in_envi');
    expect((await server.get('/ese/services/IDL')).tasks).not.toContain('in_envi');
    const { text } = await server.get('/ese/admin/api/log');
    expect(text).toMatch(/odd\.task.*idltask_9.*idltask_1\.2/);
    expect(text).toMatch('using_envi has no meaning');
  });

  it('takes in new task files when it is reloaded', async () => {
    writeFileSync(join(workFolder, 'tasks/late.task'), taskFile('late'));
    writeFileSync(join(workFolder, 'lib/late.js'), 'module.exports = () => 5;');
    await server.admin('POST', 'catalog/reload');
    expect((await server.run('late')).results[0].value).toBe(5);
  });

  it('gets folders, services and uploaded tasks', async () => {
    await server.admin('POST', 'folders/season');
    await server.admin('POST', 'services/season/north', { description: 'Up there' });
    expect(await server.admin('POST', 'tasks/season/north', zip(counter(1)))).toMatchObject({
      status: 201,
      json: { name: 'count', url: '/ese/services/season/north/count', uploaded: true },
    });
    expect(await server.get('/ese/services/season')).toEqual({
      services: [{ name: 'north', description: 'Up there' }],
      folders: [],
    });
    const { jobId } = await server.get('/ese/services/season/north/count/submitJob');
    expect((await server.ended(jobId)).results[0].value).toBe(1);
  });

  it('replaces an upload only when asked, and runs the new code', async () => {
    expect((await server.admin('POST', 'tasks/season/north', zip(counter(2)))).status).toBe(409);
    const form = new FormData();
    form.append('file', new Blob([zip(counter(3))]), 'count.zip');
    await server.admin('POST', 'tasks/season/north?replace=true', form);
    expect(await count('season/north')).toBe(3);
    expect(uploads()).toHaveLength(1);
  });

  it('lets workflows and the query tasks find an upload, for as long as it is there', async () => {
    const nodes = [
      { id: 'inner', type: 'task', task_name: 'count' },
      { id: 'outputs', type: 'outputparameters' },
    ];
    const edges = [{ from: 'inner', from_parameters: ['N'], to: 'outputs', to_parameters: [''] }];
    await server.admin(
      'POST',
      'tasks/IDL',
      zip({ 'flow/flow.model': JSON.stringify({ nodes, edges }) }),
    );
    const names = async () => (await server.run('QueryTaskCatalog')).results[0].value;
    expect((await server.run('flow')).results).toMatchObject([{ dataType: 'int', value: 3 }]);
    expect(await names()).toEqual(expect.arrayContaining(['count', 'flow']));
    await server.admin('DELETE', 'tasks/IDL/flow');
    expect(await names()).not.toContain('flow');
  });

  it.each([
    [400, 'outside the task', zip({ ...counter(1), 'count/../../escaped.js': '' })],
    [400, 'outside the task', zip({ ...counter(1), 'count\\..\\..\\escaped.js': '' })],
    [400, 'outside the task', zip({ ...counter(1), [join(workFolder, 'escaped.js')]: '' })],
    [400, 'outside the task', zip({ 'count.task': taskFile('count') })],
    [400, 'one folder', zip({ ...counter(1), 'other/x': '' })],
    [400, 'not a zip', strToU8('PK')],
    [400, '^bad/bad.task', zip({ 'bad/bad.task': '{"name":' })],
    [400, 'worker that loads tasks exited', zip({ 'bye/bye.js': 'process.exit(3)' })],
    [413, '256 MB', withStatedSize(zipSync({ 'big/big': strToU8('x') }, { level: 0 }), 2 ** 29)],
  ])('refuses a bad zip whole: %i, %s', async (code, words, bytes) => {
    const { json } = await server.admin('POST', 'tasks/IDL', bytes);
    expect(json.error).toMatchObject({ code, message: expect.stringMatching(words) });
    expect(uploads()).toHaveLength(1);
    expect((await server.get('/ese/admin/api/log')).text).toContain(json.error.message);
  });

  it.each([
    [409, 'POST', 'folders/SEASON', undefined],
    [409, 'POST', 'services/season', undefined],
    [400, 'POST', 'services/a b', undefined],
    [404, 'POST', 'services/nowhere/x', undefined],
    [400, 'DELETE', 'services/IDL', undefined],
    [400, 'DELETE', 'tasks/IDL/QueryTask', undefined],
    [400, 'PATCH', 'tasks/season/north/count', { service: 'SyncService' }],
    [409, 'PATCH', 'tasks/IDL/QueryTask', { service: 'ENVI' }],
  ])('answers %i to %s %s', async (status, method, path, body) => {
    expect((await server.admin(method, path, body)).status).toBe(status);
  });

  it('keeps renames and moves over a restart, and drops half an upload', async () => {
    await server.admin('PATCH', 'folders/season', { name: 'winter' });
    await server.admin('PATCH', 'services/winter/north', { name: 'south' });
    await server.admin('PATCH', 'tasks/IDL/late', { service: 'winter/south' });
    const { adminToken } = server;
    const endless = request(`${server.url}/ese/data_upload/cut.rd3`, { method: 'PUT' });
    endless.on('error', () => undefined).write('half');
    const uploaded = () => readdirSync(join(workFolder, 'docroot/ese/data_upload'));
    await until(() => uploaded().length === 1);
    await server.stop('SIGKILL');
    server = await startTestServer({ workFolder, config: 'purge_items_older_than = 0.01 minutes' });
    expect(server.adminToken).toBe(adminToken);
    await until(() => uploaded().length === 0);
    expect(await server.get('/ese/services/winter/south')).toMatchObject({
      description: 'Up there',
      tasks: ['late', 'count'],
    });
    expect(await count('winter/south')).toBe(3);
  });

  it('deletes the uploads in a folder with it, and sends moved tasks home', async () => {
    await server.admin('DELETE', 'folders/winter');
    expect((await server.call('GET', '/ese/services/winter/south')).status).toBe(404);
    expect(uploads()).toEqual([]);
    expect((await server.get('/ese/services/IDL')).tasks).toContain('late');
  });
});

it('purges old logs and ended jobs, but not data or a job that runs', async () => {
  const oldLog = join(workFolder, 'logs/old.log');
  writeFileSync(oldLog, 'old');
  const { jobId: ended } = await server.run('nothing');
  const { jobId: running } = await server.underWay(await server.submit('wait', { gate: 'purge' }));
  const folderOf = (id: number) => join(workFolder, 'docroot/ese/jobs', String(id));
  utimesSync(folderOf(running), 0, 0);
  await until(() => !existsSync(folderOf(ended)) && !existsSync(oldLog));
  expect(existsSync(folderOf(running))).toBe(true);
  expect(readFileSync(join(server.dataFolder, 'purge.runs'), 'utf8')).toBe('x');
  expect((await server.job(ended)).jobStatus).toBe('esriJobSucceeded');
});

it('shows jobs, nodes, logs and usage', async () => {
  const api = (path: string) => server.get(`/ese/admin/api/${path}`);
  const { total, jobs } = await api('jobs?sort=task&reverse&limit=2');
  expect([total, jobs.map(({ task, state }) => `${task} ${state}`)]).toEqual([
    9,
    ['wait running', 'QueryTaskCatalog finished'],
  ]);
  expect(await api(`jobs?ids=${jobs[1].id},${jobs[0].id}`)).toEqual({
    total: 2,
    jobs: jobs.toReversed(),
  });
  expect((await api('jobs?ids=1,999')).error.code).toBe(404);
  expect((await api(`jobs?ids=${'1,'.repeat(1000)}1`)).error.code).toBe(400);
  expect((await api(`jobs/${jobs[0].id}/log`)).text).toMatch('Started IDL/wait');
  const [node] = (await api('nodes')).nodes;
  expect(node).toMatchObject({
    runningJobs: 1,
    completedJobs: 8,
    workers: [{ id: 1, jobId: jobs[0].id }],
  });
  expect(await api(`nodes/${node.name}/workers/1/error`)).toEqual({ text: '' });
  expect((await api(`nodes/${node.name}/workers/2/error`)).error.code).toBe(404);
  expect(await api('usage?steps=1')).toMatchObject({
    jobs: 8,
    distinctTasks: 5,
    steps: [{ processed: 8, queued: 9 }],
  });
  expect((await api('jobs/averages')).tasks).toContainEqual(
    expect.objectContaining({ task: 'late', jobs: 1 }),
  );
});

/** The zip with a false unpacked size in its one entry of the central directory. */
function withStatedSize(bytes: Uint8Array, size: number): Uint8Array {
  const buffer = Buffer.from(bytes);
  buffer.writeUInt32LE(size, buffer.indexOf('PK\x01\x02') + 24);
  return buffer;
}
