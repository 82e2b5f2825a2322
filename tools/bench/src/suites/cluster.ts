import { EseClient } from '@ese/client';
import { RedisServer } from '@tools/testing/redis';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { startJobServer, timeCalls, type BenchServer } from '../job-server';
import { gpr } from '../race';
import { atLeast, shown, type Row } from '../rows';

const waitMs = 200;
const transferMb = 256;
const tasks = `import { defineTask } from '@tasks/registry';
import { statSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
export const wait = defineTask({
  name: 'wait', executionType: 'synchronous', run: () => sleep(${waitMs}) });
export const size = defineTask({
  name: 'size', inputs: { file: { type: 'ENVIURI' } }, outputs: { bytes: { type: 'DOUBLE' } },
  run: ({ file }) => ({ bytes: statSync(file).size }) });`;

interface Cluster {
  redis: RedisServer;
  master: BenchServer;
  workFolder: string;
  /** Starts a node, which shares the work folder unless it is given another. */
  addNode: (workers: number, ownFolder?: string) => Promise<void>;
  removeNodes: () => Promise<void>;
}

export async function run(folder: string): Promise<Row[]> {
  const workFolder = join(folder, 'cluster');
  mkdirSync(join(workFolder, 'tasks'), { recursive: true });
  writeFileSync(join(workFolder, 'tasks', 'bench.js'), tasks);
  const redis = await RedisServer.start();
  const queue = ['--queue', redis.url];
  const stops: (() => Promise<unknown>)[] = [];
  const removeNodes = async (): Promise<void> => {
    await Promise.all(stops.splice(0).map((stop) => stop()));
  };
  const addNode = async (workers: number, ownFolder = workFolder): Promise<void> => {
    const [program, ...command] = [...gpr, 'worker', ...queue, '--work-dir', ownFolder];
    const child = spawn(program, [...command, '--workers', String(workers)], {
      stdio: ['ignore', 'pipe', 'ignore'],
    });
    const exited = once(child, 'exit');
    stops.push(() => (child.kill(), exited));
    await Promise.race([once(child.stdout, 'data'), exited]);
    if (child.exitCode !== null) throw new Error('gpr worker did not start.');
  };
  let master: BenchServer | undefined;
  try {
    master = await startJobServer(workFolder, ['--workers', '0', ...queue]);
    const cluster = { redis, master, workFolder, addNode, removeNodes };
    return [
      ...(await smallJobs(cluster)),
      ...(await withoutSharedFolder(cluster, join(folder, 'cluster-node'))),
      ...(await scaling(cluster)),
    ];
  } finally {
    await removeNodes();
    await master?.stop();
    await redis.kill();
  }
}

async function smallJobs(cluster: Cluster): Promise<Row[]> {
  const count = 2000;
  await cluster.addNode(2);
  // Four processes have to compile their hot paths first.
  await additions(cluster, 1500);
  const cpu = cpuMeter(cluster);
  const rate = await additions(cluster, count);
  const costs = cpu('for one of those', count, 'ms');
  await cluster.removeNodes();
  return [atLeast('Synchronous additions through Redis, 2 workers', rate, 300), ...costs];
}

async function withoutSharedFolder(cluster: Cluster, ownFolder: string): Promise<Row[]> {
  await cluster.addNode(2, ownFolder);
  await additions(cluster, 500);
  const rate = await additions(cluster, 1000);
  const input = join(cluster.workFolder, 'docroot/ese/data/large.bin');
  writeFileSync(input, Buffer.alloc(transferMb * 1e6, 1));
  const client = new EseClient(cluster.master.url);
  let seconds = Infinity;
  for (let round = 0; round < 2; round++) {
    const start = performance.now();
    const { outputs } = await client.run('IDL', 'size', { file: 'large.bin' });
    if (outputs.bytes !== transferMb * 1e6) throw new Error('The input did not arrive whole.');
    seconds = Math.min(seconds, (performance.now() - start) / 1000);
  }
  rmSync(input);
  await cluster.removeNodes();
  return [
    shown('The same on a node with no shared folder', rate),
    shown('Fetching an input, over loopback', { value: transferMb / seconds, unit: 'MB/s' }),
  ];
}

async function scaling(cluster: Cluster): Promise<Row[]> {
  const wait = (): Promise<string> => cluster.master.ask('/ese/services/SyncService/wait/execute');
  const throughput = async (nodes: number): Promise<number> => {
    await timeCalls(wait, 3 * nodes, 2 * nodes);
    return perSecond(wait, 20 * nodes, 2 * nodes);
  };
  await cluster.addNode(1);
  const one = await throughput(1);
  await Promise.all(Array.from({ length: 7 }, () => cluster.addNode(1)));
  const eight = await throughput(8);
  const detail = `${eight.toFixed(1)} / ${one.toFixed(2)} jobs/s`;
  // Long enough that one garbage collection does not decide the figure.
  const idleS = 30;
  const cpu = cpuMeter(cluster);
  await sleep(1000 * idleS);
  return [
    atLeast(
      `8 nodes against 1, with tasks that wait ${waitMs} ms`,
      { value: eight / one, unit: '×', detail },
      7,
    ),
    ...cpu('for each idle node', 8 * idleS, 'ms/s'),
  ];
}

async function additions(
  { master }: Cluster,
  count: number,
): Promise<{ value: number; unit: string }> {
  const add = async (): Promise<void> => {
    const reply = await master.ask('/ese/services/SyncService/ese_addition/execute?a=1&b=2');
    if (!reply.includes('"value":3')) throw new Error(`A wrong sum: ${reply}`);
  };
  return { value: await perSecond(add, count, 16), unit: 'jobs/s' };
}

async function perSecond(
  call: () => Promise<unknown>,
  count: number,
  connections: number,
): Promise<number> {
  const start = performance.now();
  await timeCalls(call, count, connections);
  return (1000 * count) / (performance.now() - start);
}

/** Starts counting the CPU time of the two processes that a cluster has only one of. Linux only. */
function cpuMeter({ master, redis }: Cluster): (per: string, count: number, unit: string) => Row[] {
  if (!existsSync('/proc/self/schedstat')) return () => [];
  const processes = [
    { name: 'The master', pid: master.pid },
    { name: 'Redis', pid: redis.pid },
  ].map(({ name, pid }) => ({ name, pid: pid!, before: cpuMs(pid!) }));
  return (per, count, unit) =>
    processes.map(({ name, pid, before }) =>
      shown(`${name}'s CPU time ${per}`, { value: (cpuMs(pid) - before) / count, unit }),
    );
}

function cpuMs(pid: number): number {
  return readdirSync(`/proc/${pid}/task`)
    .map((thread) => parseInt(readFileSync(`/proc/${pid}/task/${thread}/schedstat`, 'utf8')) / 1e6)
    .reduce((sum, ms) => sum + ms);
}
