import { describeWithProgram } from '@tools/testing';
import { strToU8, zipSync } from 'fflate';
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  fetchNpy,
  newGate,
  reversedProfile,
  startRedis,
  startTestNode,
  workFolderWithTasks,
  writeProfile,
} from '../../test/test-cluster';
import { isGone, startTestServer, until, type TestServer } from '../../test/test-server';

describe('the embedded queue', () => keepsTheContract());

describeWithProgram('redis-server', 'BullMQ', () => {
  describe('with a node that shares the work folder', () => keepsTheContract({ shares: true }));
  describe('with a node that fetches its files', () => keepsTheContract({ shares: false }));
});

/** What clients see, with one worker in all: the server's own, or a node's. */
function keepsTheContract(node?: { shares: boolean }) {
  let server: TestServer;
  let start: (config?: string) => Promise<TestServer>;
  let stopOthers = async () => {};
  const text = async (path: string) => (await server.call('GET', path)).text;
  const valuesOf = ({ results, jobErrorMessage }) =>
    jobErrorMessage || Object.fromEntries(results.map(({ name, value }) => [name, value]));

  beforeAll(async () => {
    const workFolder = workFolderWithTasks();
    const redis = node && (await startRedis());
    const where = redis ? { workers: 0, args: ['--queue', redis.url] } : {};
    start = (config) => startTestServer({ workFolder, config, ...where });
    server = await start();
    if (!redis) return;
    const { stop } = await startTestNode(redis.url, node.shares ? { workFolder } : {});
    stopOthers = () => stop().then(() => redis.kill());
  });

  afterAll(() => Promise.all([server.stop(), stopOthers()]));

  it('answers a synchronous job, on any route', async () => {
    const { results } = await server.get('/ese/services/SyncService/ese_addition/execute?a=1&b=2');
    expect(results[0].value).toBe(3);
    const { jobId } = await server.get(
      '/ese/services/AsyncService/ese_addition/north/submitJob?a=2&b=3',
    );
    expect(await server.ended(jobId)).toMatchObject({ jobRoute: 'north', results: [{ value: 5 }] });
  });

  it('keeps every digit, and carries long values both ways', async () => {
    const { jobId } = await server.get('/ese/services/IDL/echo/submitJob?big=18446744073709551615');
    await server.ended(jobId);
    expect(await text(`/ese/jobs/${jobId}/status`)).toContain(
      '"value":{"big":18446744073709551615}',
    );
    const long = 'snow ❄'.repeat(30_000);
    expect(valuesOf(await server.run('echo', { text: long })).all.text === long).toBe(true);
  });

  it("shows a job's progress, worker and log while it runs, and its files after", async () => {
    const gate = newGate();
    const { jobId, jobProgressMessage } = await server.underWay(
      await server.submit('gated_once', { n: 4, gate: gate.path }),
    );
    expect(jobProgressMessage).toBe('At the gate');
    expect(await server.get(`/ese/jobs/${jobId}/gp_job.json`)).toMatchObject({ jobProgress: 40 });
    const { nodes } = await server.get('/ese/admin/api/nodes');
    const busy = nodes.find(({ runningJobs }) => runningJobs === 1);
    expect(busy).toMatchObject({ sharesWorkFolder: node?.shares ?? true, workers: [{ jobId }] });
    const workerLog = await server.get(`/ese/admin/api/nodes/${busy.name}/workers/1/output`);
    expect(workerLog.text).toContain('Doubling 4.');
    await until(async () => (await text(`/ese/jobs/${jobId}/job.log`)).includes('Doubling 4.'));

    gate.open();
    const file = `${server.url}/ese/jobs/${jobId}/4.txt`;
    expect(valuesOf(await server.ended(jobId))).toEqual({ twice: 8, file });
    expect(await text(file)).toBe('8');
    expect(await text(`/ese/jobs/${jobId}/job.log`)).toMatch(
      /^\S+ Started IDL\/gated_once\.\nDoubling 4\.\n\S+ Succeeded\.\n$/,
    );
    expect(await server.get(`/ese/jobs/${jobId}/request.json`)).toMatchObject({
      inputParameters: { n: 4 },
    });
    expect(await server.get(`/ese/jobs/${jobId}/gp_job.json`)).toMatchObject({
      jobStatus: 'esriJobSucceeded',
    });
  });

  it('cancels a waiting job and a busy loop, and runs the rest in order', async () => {
    const spinning = await server.underWay(await server.submit('spin'));
    const gate = newGate();
    const waiting = await server.submit('gated_once', { gate: gate.path });
    const rest = [await server.submit('nothing'), await server.submit('nothing')];
    for (const id of [waiting, spinning.jobId]) {
      await server.call('DELETE', `/ese/jobs/${id}`);
      expect(valuesOf(await server.ended(id))).toBe('The job was cancelled.');
    }
    expect(isGone(parseInt(spinning.jobProgressMessage))).toBe(true);
    await Promise.all(rest.map(server.ended));
    const [first, second] = await Promise.all(rest.map((id) => server.get(`/jobs/${id}`)));
    expect([first.jobStatus, first.jobStart <= second.jobStart]).toEqual(['Succeeded', true]);
    expect(gate.arrivals()).toEqual([]);
  });

  it('fails a job whose task throws or whose worker dies, even a repeatable one', async () => {
    expect(valuesOf(await server.run('gated_once', { n: -1 }))).toBe('gated_once: No negatives.');
    const { pid } = valuesOf(await server.run('pid'));
    const gate = newGate();
    const id = await server.submit('gated_again', { gate: gate.path });
    await gate.reachedBy(1);
    process.kill(pid, 'SIGKILL');
    expect(valuesOf(await server.ended(id))).toBe('The worker was killed by SIGKILL.');
  });

  it('reads inputs by name, URL and path, and keeps jobs to their folders', async () => {
    const { dataFolder, url, workFolder } = server;
    writeFileSync(join(dataFolder, 'névé 100%.txt'), 'firn');
    const byUrl = `${url}/ese/data/${encodeURIComponent('névé 100%.txt')}`;
    for (const input of ['névé 100%.txt', byUrl, join(dataFolder, 'névé 100%.txt')]) {
      expect(await text(valuesOf(await server.run('copy', { input })).copied)).toBe('firn');
    }
    expect(valuesOf(await server.run('read_url', { place: { url: byUrl } })).text).toBe('firn');
    const toData = { input: byUrl, output: 'ese/data/kept.txt' };
    expect(await text(valuesOf(await server.run('copy', toData)).copied)).toBe('firn');
    expect(valuesOf(await server.run('copy', toData))).toMatch("is not this job's to write");
    const outside = { input: join(workFolder, 'bin/admin.token') };
    expect(valuesOf(await server.run('copy', outside))).toMatch('is outside the server');
  });

  it('runs an uploaded task, and then its replacement', async () => {
    for (const word of ['first', 'second']) {
      const module = `import { defineTask } from '@tasks/registry';
        import { word } from './word.mjs';
        export default defineTask({ name: 'say', outputs: { word: { type: 'STRING' } }, run: () => ({ word }) });`;
      const zip = zipSync({
        'say/say.mjs': strToU8(module),
        'say/word.mjs': strToU8(`export const word = '${word}';`),
      });
      expect((await server.admin('POST', 'tasks/IDL?replace=true', zip)).status).toBe(201);
      expect(valuesOf(await server.run('say'))).toEqual({ word });
    }
  });

  it('runs a bulk job and a loop with no second worker to wait for', async () => {
    const stems = ['a', 'b', 'c'];
    stems.forEach((stem, i) => writeProfile(server.dataFolder, stem, 100 * i));
    const inputs = { steps: ['reverse'], name_pattern: '{n}.npy' };
    const gpr_files = stems.map((stem) => `${stem}.rd3`);
    const bulk = valuesOf(await server.run('bulk_gpr_filter', { ...inputs, gpr_files }, 'GPR'));
    expect(await Promise.all(bulk.output_files.map(fetchNpy))).toEqual(
      [0, 100, 200].map(reversedProfile),
    );
    const partly = { ...inputs, gpr_files: ['none.rd3', 'a.rd3'], output_location: 'ese/data/out' };
    expect(valuesOf(await server.run('bulk_gpr_filter', partly, 'GPR'))).toMatch(
      new RegExp(`1 of 2 files failed.* ${server.workFolder}/.*none.rd3`),
    );
    expect(existsSync(join(server.dataFolder, 'out/2.npy'))).toBe(true);
    expect(valuesOf(await server.run('doubling', { numbers: [1, 2, 3] }, 'GPR'))).toEqual({
      twice: [2, 4, 6],
      total: 12,
    });
  });

  it("takes a folder for a bulk job's profiles", async () => {
    const season = join(server.dataFolder, 'season');
    ['d', 'e'].forEach((stem, i) => writeProfile(season, stem, 100 * i));
    const inputs = { gpr_files: ['season'], steps: ['reverse'], name_pattern: '{n}.npy' };
    const bulk = valuesOf(await server.run('bulk_gpr_filter', inputs, 'GPR'));
    expect(await Promise.all(bulk.output_files.map(fetchNpy))).toEqual(
      [0, 100].map(reversedProfile),
    );
  });

  it('takes up its jobs after a restart, and keeps a time limit', async () => {
    const gate = newGate();
    const running = await server.submit('gated_again', { n: 1, gate: gate.path });
    const waiting = await server.submit('gated_once', { n: 2 });
    await gate.reachedBy(1);
    await server.stop('SIGKILL');
    gate.open();
    server = await start('max_runtime = 0.2');
    expect(valuesOf(await server.ended(running))).toMatchObject({ twice: 2 });
    expect(valuesOf(await server.ended(waiting))).toMatchObject({ twice: 4 });
    expect(await text(`/ese/jobs/${running}/1.txt`)).toBe('2');
    expect(valuesOf(await server.run('spin'))).toMatch('time limit of 0.2 s');
  });
}
