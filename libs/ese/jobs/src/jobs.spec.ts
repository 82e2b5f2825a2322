import { jest } from '@jest/globals';
import { scratchFolder } from '@tools/testing';
import fc from 'fast-check';
import Database from 'libsql';
import { copyFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { hasEnded, Jobs, JobStore } from './index';
import type { JobRequest } from './job';
import type { JobQueue, Ledger } from './queue/queue';

const place = { node: 'here', worker: 1 };
const success = { state: 'finished', resultsJson: '[]' } as const;
const failure = { state: 'failed', error: 'No.' } as const;
const request = (more: Partial<JobRequest> = {}): JobRequest => ({
  service: 'S',
  task: 'add',
  inputsJson: '{"a":18446744073709551615}',
  route: 'default',
  repeatable: false,
  reset: 'no',
  rootUrl: 'http://localhost',
  tasksReadAt: 0,
  ...more,
});
const newPath = () => join(scratchFolder(), 'jobdb');

/** Jobs on a queue that runs nothing, so that the test makes the reports. */
async function openJobs(path = newPath()) {
  const store = await JobStore.open(path);
  const added: number[] = [];
  let ledger!: Ledger;
  const queue = {
    open: async (given: Ledger) => void (ledger = given),
    add: (id: number) => added.push(id),
    cancel: () => undefined,
  } as unknown as JobQueue;
  const jobs = new Jobs({ store, queue, maxUnfinished: 10_000, warn: console.error });
  await jobs.start();
  return { jobs, store, ledger, added };
}

describe('a job', () => {
  it('reaches exactly one end, whatever is reported and in whatever order', async () => {
    const { jobs, store, ledger } = await openJobs();
    const reports = {
      start: (id: number) => ledger.started(id, place),
      succeed: (id: number) => ledger.ended(id, success),
      fail: (id: number) => ledger.ended(id, failure),
      cancel: (id: number) => jobs.cancel(id),
      interrupt: (id: number) => ledger.interrupted(id, 'Down.'),
    };
    const steps = fc.array(fc.tuple(fc.constantFrom(...Object.values(reports)), fc.boolean()), {
      maxLength: 8,
    });
    const property = fc.asyncProperty(steps, fc.boolean(), async (sequence, repeatable) => {
      const id = await jobs.submit(request({ repeatable }));
      const [starts, ends] = [[] as number[], [] as unknown[]];
      jobs
        .removeAllListeners()
        .on('started', (started) => starts.push(started))
        .on('ended', (job) => ends.push(job));
      const pending = [];
      for (const [report, waits] of sequence) {
        pending.push(report(id));
        if (waits) await pending.at(-1);
      }
      await Promise.all([...pending, reports.fail(id)]);
      expect(ends).toEqual([store.get(id)]);
      expect(hasEnded(await jobs.whenEnded(id))).toBe(true);
      expect(starts.length).toBeLessThanOrEqual(repeatable ? 2 : 1);
    });
    await fc.assert(property, { seed: 6, numRuns: 100 });
    expect(store.count()).toBe(100);
    await store.close();
  });

  it('that is being cancelled stays cancelled, even if its task then succeeds', async () => {
    const { jobs, store, ledger } = await openJobs();
    const id = await jobs.submit(request());
    await ledger.started(id, place);
    await jobs.cancel(id, 'Enough.');
    expect(store.get(id)?.state).toBe('canceling');
    await ledger.ended(id, success);
    expect(store.get(id)).toMatchObject({ state: 'canceled', error: 'Enough.', resultsJson: null });
    await store.close();
  });

  it('that is repeatable goes back to the queue once', async () => {
    const { jobs, store, ledger, added } = await openJobs();
    const id = await jobs.submit(request({ repeatable: true }));
    for (const state of ['queued', 'failed']) {
      await ledger.started(id, place);
      await ledger.interrupted(id, 'Down.');
      expect(store.get(id)?.state).toBe(state);
    }
    expect(added).toEqual([id, id]);
    await store.close();
  });
});

describe('the store', () => {
  it('keeps jobs as they were given, in one file, and goes on counting', async () => {
    const path = newPath();
    const first = await JobStore.open(path);
    const id = await first.add(request());
    await first.end(id, { state: 'failed', error: "it's\0 \ud800 broken" });
    await first.close();
    const copy = newPath();
    copyFileSync(path, copy);
    const second = await JobStore.open(copy);
    expect(second.get(id)).toMatchObject({ request: request(), error: "it's\uFFFD \uFFFD broken" });
    expect(await second.add(request())).toBe(id + 1);
    await second.close();
    await expect(second.add(request())).rejects.toThrow('closed');
  });

  it('refuses a newer format, and a file that is no database', async () => {
    const [newer, other] = [newPath(), newPath()];
    new Database(newer).exec('PRAGMA user_version = 99');
    writeFileSync(other, 'Not a database, though long enough to be taken for the start of one.');
    await expect(JobStore.open(newer)).rejects.toThrow(/jobdb has format 99.*Upgrade/);
    await expect(JobStore.open(other)).rejects.toThrow(/Cannot open the job database .*jobdb/);
  });

  it('lists, counts and averages', async () => {
    const store = await JobStore.open(newPath());
    const now = jest.spyOn(Date, 'now');
    // Task, then the times of submission, start and end.
    const history = [
      ['b', 0, 10, 110, success],
      ['a', 100, 130, 150, success],
      ['b', 200, 230, 290, failure],
      ['b', 300, 400, 500, { state: 'canceled', error: '' }],
    ] as const;
    for (const [task, submitted, started, ended, outcome] of history) {
      now.mockReturnValue(submitted);
      const id = await store.add(request({ task }));
      now.mockReturnValue(started);
      await store.start(id, place);
      now.mockReturnValue(ended);
      await store.end(id, outcome);
    }
    await store.add(request({ task: 'b' }));
    now.mockRestore();

    expect(
      store.ids({ states: ['canceled', 'queued', 'failed'], reverse: true, offset: 1 }),
    ).toEqual([4, 3]);
    expect(store.list({ sort: 'runMs', task: 'b', limit: 3 }).map(({ id }) => id)).toEqual([
      5, 3, 1,
    ]);
    expect([store.count(), store.count({ task: 'b', states: ['finished', 'queued'] })]).toEqual([
      5, 2,
    ]);
    expect(store.statistics.byTask()).toEqual([
      {
        service: 'S',
        task: 'a',
        jobs: 1,
        averageQueuedMs: 30,
        averageRunMs: 20,
        averageTotalMs: 50,
      },
      {
        service: 'S',
        task: 'b',
        jobs: 2,
        averageQueuedMs: 20,
        averageRunMs: 50,
        averageTotalMs: 70,
      },
    ]);
    expect(store.statistics.usage(100, 500, 2)).toEqual({
      jobs: 2,
      failedJobs: 1,
      distinctTasks: 2,
      processingMs: 80,
      averageQueuedMs: 30,
      averageRunMs: 10,
      averageTotalMs: 40,
      steps: [
        { from: 100, processed: 3, queued: 2 },
        { from: 300, processed: 0, queued: 1 },
      ],
    });
    await store.close();
  });
});
