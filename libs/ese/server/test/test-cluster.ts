import { afterAll } from '@jest/globals';
import { gprPath, scratchFolder } from '@tools/testing';
import { RedisServer } from '@tools/testing/redis';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { until } from './test-server';

const folderOf = (name: string) => fileURLToPath(new URL(name, import.meta.url));
const running = new Set<() => Promise<unknown>>();

afterAll(() => Promise.all([...running].map((stop) => stop())));

export async function startRedis(args: string[] = []) {
  const redis = await RedisServer.start(args);
  running.add(() => redis.kill());
  return redis;
}

/** A work folder with the tasks of `cluster-tasks/`, which a node can get only from there. */
export function workFolderWithTasks() {
  const folder = scratchFolder();
  cpSync(folderOf('cluster-tasks'), join(folder, 'tasks'), { recursive: true });
  return folder;
}

export type TestNode = Awaited<ReturnType<typeof startTestNode>>;

/** Starts `gpr worker`. With no work folder given, it has an empty one of its own. */
export async function startTestNode(
  queue: string,
  { name = 'node', workFolder = scratchFolder(), workers = 1, args = [] as string[] } = {},
) {
  const flags = ['--name', name, '--work-dir', workFolder, '--workers', String(workers), ...args];
  const child = spawn(process.execPath, [gprPath, 'worker', ...flags], {
    env: { ...process.env, IDL_PATH: folderOf('tasks'), GPR_QUEUE: queue },
  });
  const exited = once(child, 'exit').then(() => child.exitCode);
  const stop = (signal: NodeJS.Signals = 'SIGKILL') => {
    child.kill(signal);
    return exited;
  };
  running.add(stop);
  let stderr = '';
  child.stderr.on('data', (chunk) => (stderr += chunk));
  const banner = String(await Promise.race([once(child.stdout, 'data'), exited]));
  if (!banner.startsWith('Joined')) throw new Error(`The node did not start: ${stderr}`);
  return { name, banner, workFolder, exited, stop, stderr: () => stderr };
}

/** Holds up the tasks of `cluster-tasks/`. It lies outside every work folder, so all can see it. */
export function newGate() {
  const path = join(scratchFolder(), 'gate');
  const arrivals = () =>
    existsSync(`${path}.runs`) ? readFileSync(`${path}.runs`, 'utf8').trim().split('\n') : [];
  return {
    path,
    open: () => writeFileSync(path, ''),
    /** The process of the node of each task that has come to the gate. */
    arrivals,
    reachedBy: (count: number) => until(arrivals, ({ length }) => length >= count),
  };
}

/** Writes a RAMAC profile of 3 traces, whose 4 samples each are `first`, `first + 1`… */
export function writeProfile(folder: string, stem: string, first: number) {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, `${stem}.rad`), 'SAMPLES:4\nFREQUENCY:1000\nTIMEWINDOW:4\n');
  writeFileSync(join(folder, `${stem}.rd3`), Int16Array.from(samplesFrom(first)));
}

/** What the step `reverse` makes of that profile. */
export function reversedProfile(first: number) {
  return [8, 4, 0].flatMap((start) => samplesFrom(first).slice(start, start + 4));
}

export async function fetchNpy(url: string) {
  const bytes = await (await fetch(url)).arrayBuffer();
  return [...new Float32Array(bytes.slice(10 + new DataView(bytes).getUint16(8, true)))];
}

function samplesFrom(first: number) {
  return Array.from({ length: 12 }, (_, i) => first + i);
}
