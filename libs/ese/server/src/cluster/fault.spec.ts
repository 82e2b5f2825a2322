import { describeWithProgram } from '@tools/testing';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { newGate, startRedis, startTestNode, workFolderWithTasks } from '../../test/test-cluster';
import { startTestServer, until } from '../../test/test-server';

const jobCount = 500;

describeWithProgram('redis-server', 'a master and two nodes', () => {
  it('end all 500 jobs rightly, though a node, Redis and the master are killed', async () => {
    const redis = await startRedis();
    const workFolder = workFolderWithTasks();
    const startMaster = () =>
      startTestServer({ workFolder, workers: 0, args: ['--queue', redis.url] });
    let master = await startMaster();
    const startNear = () => startTestNode(redis.url, { name: 'near', workFolder, workers: 2 });
    const [near] = await Promise.all([
      startNear(),
      startTestNode(redis.url, { name: 'far', workers: 2 }),
    ]);
    const tally = newGate();
    tally.open();
    const numbers = new Map<number, number>();
    let next = 0;
    const submit = async (task: string, gate: string) => {
      const n = next++;
      numbers.set(await master.submit(task, { n, gate }), n);
    };
    const submitMany = (count: number, task: string) =>
      Promise.all(Array.from({ length: count }, () => submit(task, tally.path)));
    const count = async (states: string) =>
      (await master.get(`/ese/admin/api/jobs?state=${states}&limit=0`)).total as number;

    // A node dies with both its workers busy, and a queue behind them.
    const gate = newGate();
    for (let worker = 0; worker < 4; worker++) await submit('gated_again', gate.path);
    await gate.reachedBy(4);
    await submitMany(146, 'gated_again');
    await near.stop('SIGKILL');
    gate.open();
    await startNear();
    await until(
      async () => ({
        finished: await count('finished'),
        // So that a time-out says which jobs are left, and why.
        others: await master.get(
          '/ese/admin/api/jobs?state=queued,running,failed,canceled&limit=5',
        ),
      }),
      ({ finished }) => finished === 150,
    );
    expect(gate.arrivals()).toHaveLength(6);

    // The rest may not run twice, and neither of the next two deaths is a reason to fail them.
    const killAmidJobs = async (kill: () => Promise<void>) => {
      const held = newGate();
      await submit('gated_once', held.path);
      await held.reachedBy(1);
      await submitMany(137, 'gated_once');
      await kill();
      held.open();
      return held;
    };
    const overRedis = await killAmidJobs(() => redis.kill());
    await submitMany(74, 'gated_once');
    await redis.restart();
    const overMaster = await killAmidJobs(() => master.stop('SIGKILL'));
    master = await startMaster();

    await until(async () => (await count('queued,running,canceling')) === 0);
    const jobs = await master.get('/ese/jobs?limit=-1');
    expect([numbers.size, jobs.length]).toEqual([jobCount, jobCount]);
    for (const { jobId, jobErrorMessage, results } of jobs) {
      const n = numbers.get(jobId)!;
      expect([jobErrorMessage, results[0]?.value]).toEqual(['', 2 * n]);
      const file = join(workFolder, `docroot/ese/jobs/${jobId}/${n}.txt`);
      expect(readFileSync(file, 'utf8')).toBe(String(2 * n));
    }
    const runs = [overRedis, overMaster, tally].map(({ arrivals }) => arrivals().length);
    expect(runs).toEqual([1, 1, jobCount - 6]);
    // The totals count each change to a final state.
    expect(await count('finished,failed,canceled')).toBe(jobCount);
  }, 120_000);
});
