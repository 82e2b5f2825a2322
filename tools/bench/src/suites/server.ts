import { EseClient } from '@ese/client';
import { copyFileSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { quantile, startJobServer, storeJobs, timeCalls, type BenchServer } from '../job-server';
import { benchmarkProfile, classicChain } from '../profile';
import { gpr, race } from '../race';
import { atLeast, atMost, ratio, shown, type Row } from '../rows';

const twoWorkers = ['--workers', '2'];
const spinTask = `import { defineTask } from '@tasks/registry';
export default defineTask({ name: 'spin', run(_, { progress }) { for (;;) progress(1); } });`;

export async function run(folder: string): Promise<Row[]> {
  const workFolder = join(folder, 'server');
  mkdirSync(join(workFolder, 'tasks'), { recursive: true });
  writeFileSync(join(workFolder, 'tasks', 'spin.js'), spinTask);
  const server = await startJobServer(workFolder, twoWorkers);
  const rows: Row[] = [];
  try {
    rows.push(...(await smallJobs(server)));
    rows.push(await chainAsJob(server, workFolder, folder));
    rows.push(await statusWhileBusy(server));
  } finally {
    await server.stop();
  }
  return [...rows, ...(await manyJobsStored(folder))];
}

async function smallJobs({ ask }: BenchServer): Promise<Row[]> {
  const add = async (): Promise<void> => {
    const reply = await ask('/ese/services/SyncService/ese_addition/execute?a=1&b=2');
    if (!reply.includes('"value":3')) throw new Error(`A wrong sum: ${reply}`);
  };
  const count = 2000;
  // Three processes have to compile their hot paths first.
  await timeCalls(add, 1500, 16);
  const start = performance.now();
  await timeCalls(add, count, 16);
  const rate = { value: (1000 * count) / (performance.now() - start), unit: 'jobs/s' };
  const median = { value: quantile(await timeCalls(add, 300), 0.5), unit: 'ms' };
  return [
    atLeast('Synchronous additions over 16 connections', rate, 500),
    atMost('Median time of one, over one connection', median, 10),
  ];
}

async function chainAsJob({ url }: BenchServer, workFolder: string, folder: string): Promise<Row> {
  const input = benchmarkProfile(folder);
  for (const path of [input, input.replace(/rd3$/, 'rad')]) {
    copyFileSync(path, join(workFolder, 'docroot/ese/data', basename(path)));
  }
  const client = new EseClient(url);
  const steps = classicChain().filter((word) => word !== '-s');
  const inputs = { gpr_files: [basename(input)], steps, name_pattern: 'out.npy' };
  const line = [...gpr, 'process', input, ...classicChain(), '-o', 'out.npy'];
  const [job, command] = [{ seconds: Infinity }, { seconds: Infinity }];
  for (let round = 0; round < 9; round++) {
    const start = performance.now();
    const { id } = await client.run('GPR', 'bulk_gpr_filter', inputs);
    job.seconds = Math.min(job.seconds, (performance.now() - start) / 1000);
    rmSync(join(workFolder, 'docroot/ese/jobs', String(id)), { recursive: true });
    command.seconds = Math.min(command.seconds, race(folder, { line }, 1).line.seconds);
  }
  return atMost('The classic chain as a job, against gpr process', ratio(job, command), 1.3);
}

async function statusWhileBusy({ url, ask }: BenchServer): Promise<Row> {
  const client = new EseClient(url);
  const ids = [await client.submit('IDL', 'spin'), await client.submit('IDL', 'spin')];
  for (const id of ids) {
    const spinning = new AbortController();
    const signal = AbortSignal.any([spinning.signal, AbortSignal.timeout(10_000)]);
    await client
      .wait(id, { signal, onProgress: () => spinning.abort() })
      .catch((error: unknown) => {
        if (!spinning.signal.aborted) throw error;
      });
  }
  const times = await timeCalls(() => ask(`/ese/jobs/${ids[0]!}/status`), 2000, 16);
  const slowest = { value: quantile(times, 0.99), unit: 'ms' };
  return atMost('Status with both workers busy, 16 connections: 99th percentile', slowest, 50);
}

const storeCases = {
  Submitting: '/ese/services/AsyncService/ese_addition/submitJob?a=1&b=2',
  'Listing the newest 100': '/ese/jobs?reverse=true&limit=100',
  'Listing 50 failures': '/jobs?status=Failed&limit=50',
  "The console's page of 100, with the total": '/ese/admin/api/jobs?reverse=true',
};

async function manyJobsStored(folder: string): Promise<Row[]> {
  const servers: BenchServer[] = [];
  try {
    for (const count of [1000, 100_000]) {
      const workFolder = join(folder, `server-${count}`);
      await storeJobs(workFolder, count);
      servers.push(await startJobServer(workFolder, twoWorkers));
    }
    const rows: Row[] = [];
    for (const [what, path] of Object.entries(storeCases)) {
      const [few, many] = await medianSeconds(servers, path);
      rows.push(atMost(`${what}: 100,000 jobs stored against 1,000`, ratio(many!, few!), 2));
    }
    const sorting = await timeCalls(() => servers[1]!.ask('/ese/admin/api/jobs?sort=runMs'), 5);
    return [
      ...rows,
      shown('Sorting 100,000 jobs by run time', { value: quantile(sorting, 0.5), unit: 'ms' }),
    ];
  } finally {
    await Promise.all(servers.map(({ stop }) => stop()));
  }
}

/** By turns, so that a slow spell of the machine falls on all alike. */
async function medianSeconds(servers: BenchServer[], path: string): Promise<{ seconds: number }[]> {
  const best = servers.map(() => ({ seconds: Infinity }));
  for (let round = 0; round < 4; round++) {
    for (const [index, { ask }] of servers.entries()) {
      const median = quantile(await timeCalls(() => ask(path), 25), 0.5) / 1000;
      best[index]!.seconds = Math.min(best[index]!.seconds, median);
    }
  }
  return best;
}
