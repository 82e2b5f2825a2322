import { runGpr } from '@tools/testing';
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { isGone, startTestServer, until, type TestServer } from '../test/test-server';

const pidsOf = ({ jobProgressMessage }) => jobProgressMessage.split(' ').map(Number) as number[];

describe('a worker', () => {
  let server: TestServer;
  const workerPid = async () => (await server.run('pid')).results[0].value as number;

  beforeAll(async () => {
    server = await startTestServer({
      config: 'max_worker_memory_mb = 300\nsynch_execution_wait_time = 0.3',
    });
  });

  it.each([
    ['crash', /^The task crashed: .*JSON/],
    ['give_up', /^Given up\.$/],
    ['hog', /^The worker ran out of memory: its limit is 300 MB\.$/],
  ])('that runs %s fails only that job, and is replaced', async (task, reason) => {
    const before = await workerPid();
    const id = await server.submit(task);
    expect(await workerPid()).not.toBe(before);
    const job = await server.job(id);
    expect(job).toMatchObject({
      jobStatus: 'esriJobFailed',
      jobErrorMessage: expect.stringMatching(reason),
    });
    expect(await server.get(`/ese/jobs/${id}/gp_job.json`)).toMatchObject({
      jobErrorMessage: job.jobErrorMessage,
    });
  });

  it('is kept after an ordinary failure, and replaced if the task asks or litters', async () => {
    const first = await workerPid();
    await server.run('fail');
    expect((await server.run('last_pid')).results[0].value).toBe(first);
    const second = await workerPid();
    expect(second).not.toBe(first);
    expect((await server.run('litter')).jobStatus).toBe('esriJobSucceeded');
    expect(await workerPid()).not.toBe(second);
  });

  it("goes on when its last job's folder has been purged", async () => {
    await server.run('last_pid');
    const { jobId } = await server.run('ese_addition', { a: 1, b: 2 }, 'AsyncService');
    rmSync(join(server.workFolder, 'docroot/ese/jobs', String(jobId)), { recursive: true });
    expect((await server.run('nothing')).jobStatus).toBe('esriJobSucceeded');
  });

  it('that is killed does not run its job again, even a repeatable one', async () => {
    const pid = await workerPid();
    const { jobId } = await server.underWay(await server.submit('wait_again', { gate: 'killed' }));
    process.kill(pid, 'SIGKILL');
    expect((await server.ended(jobId)).jobErrorMessage).toBe('The worker was killed by SIGKILL.');
  });

  it('in a busy loop is gone when its job is cancelled, and its child too', async () => {
    const job = await server.underWay(await server.submit('spin'));
    await server.call('DELETE', job.jobStatusURL.replace('/status', ''));
    await server.ended(job.jobId);
    const [worker, child] = pidsOf(job);
    expect(isGone(worker!)).toBe(true);
    await until(() => isGone(child!));
    expect(await workerPid()).not.toBe(worker);
  });

  it('loses a synchronous job that takes too long', async () => {
    const { status, json } = await server.call(
      'GET',
      '/ese/services/SyncService/spin_sync/execute',
    );
    expect(status).toBe(504);
    const job = await server.ended(Number(/\d+/.exec(json.error.message)));
    expect(job.jobErrorMessage).toMatch('0.3 s');
  });

  it('shares its work folder with no second server', async () => {
    const { status, stderr } = await runGpr([
      'serve',
      '--port',
      '0',
      '--work-dir',
      server.workFolder,
    ]);
    expect([status, stderr]).toEqual([
      1,
      expect.stringMatching(/^error: .*in use by another server/),
    ]);
  });

  it('does not outlive a killed server, even in a busy loop', async () => {
    const pids = pidsOf(await server.underWay(await server.submit('spin')));
    await server.stop('SIGKILL');
    expect(await until(() => pids.every(isGone))).toBe(true);
  });
});

it('cancels a job at its time limit, and stops with all jobs in the one database file', async () => {
  const server = await startTestServer({ config: 'max_runtime = 0.2' });
  expect((await server.run('spin')).jobErrorMessage).toMatch('time limit of 0.2 s');
  await server.stop();
  expect(server.child.exitCode).toBe(0);
  expect(readFileSync(join(server.workFolder, 'jobdb'), 'latin1')).toContain('time limit of 0.2 s');
});

it('loses no acknowledged job, however often it is killed', async () => {
  let server = await startTestServer({ workers: 2 });
  const { workFolder, dataFolder } = server;
  const stuck = [
    await server.submit('wait', { gate: 'a' }),
    await server.submit('wait_again', { gate: 'b' }),
  ];
  await Promise.all(stuck.map(server.underWay));
  const acknowledged = new Map<number, number>();
  const workerPids: number[] = [];
  const taskFor = (n: number) => (n % 2 ? 'double_once' : 'double_again');

  for (let round = 0, next = 0; round < 3; round++) {
    const { nodes } = await server.get('/ese/admin/api/nodes');
    workerPids.push(...nodes[0].workers.map(({ pid }) => pid));
    if (round === 1) await server.underWay(stuck[1]!);
    if (round > 0) await server.run('nothing');
    const enough = acknowledged.size + 100;
    // The kill falls while other submissions and jobs are under way.
    const submitUntilKilled = async (victim: TestServer) => {
      while (acknowledged.size < enough) {
        const n = next++;
        const id = await victim.submit(taskFor(n), { n });
        expect(acknowledged.has(id)).toBe(false);
        acknowledged.set(id, n);
      }
      await victim.stop('SIGKILL');
    };
    const submitters = await Promise.allSettled(
      Array.from({ length: 8 }, () => submitUntilKilled(server)),
    );
    for (const result of submitters) {
      if (result.status === 'rejected')
        expect(String(result.reason)).toMatch(/fetch failed|terminated/);
    }
    server = await startTestServer({ workFolder, workers: 2 });
  }

  await until(
    () => server.get('/ese/admin/api/jobs?state=queued,running,canceling&limit=0'),
    ({ total }) => total === 0,
  );
  const jobs = new Map<number, Awaited<ReturnType<TestServer['job']>>>(
    (await server.get('/ese/jobs?limit=-1')).map((job) => [job.jobId, job]),
  );
  const stopped = 'The server stopped while the job was running.';
  const interrupted = {
    jobStatus: 'esriJobFailed',
    jobErrorMessage: stopped,
    jobProgressMessage: stopped,
  };
  const runs = readFileSync(join(dataFolder, 'runs'), 'utf8').trim().split('\n').map(Number);
  let failures = 0;
  expect(acknowledged.size).toBeGreaterThanOrEqual(300);
  for (const [id, n] of acknowledged) {
    const job = jobs.get(id);
    const hasFailed = job.jobStatus !== 'esriJobSucceeded';
    failures += Number(hasFailed);
    expect(job).toMatchObject({
      inputs: { n },
      ...(hasFailed ? interrupted : { results: [{ value: 2 * n }] }),
    });
    expect(runs.filter((run) => run === n).length).toBeLessThanOrEqual(n % 2 ? 1 : 2);
  }
  expect(failures).toBeLessThanOrEqual(2 * 2);
  expect(stuck.map((id) => jobs.get(id))).toMatchObject([interrupted, interrupted]);
  expect(['a', 'b'].map((gate) => readFileSync(join(dataFolder, `${gate}.runs`), 'utf8'))).toEqual([
    'x',
    'xx',
  ]);
  await until(() => workerPids.every(isGone));
}, 120_000);
