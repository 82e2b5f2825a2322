import { JobStore } from '@ese/jobs';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { Pool } from 'undici';
import { gpr } from './race';

export interface BenchServer {
  url: string;
  pid?: number;
  /** Resolves to a reply's text, and rejects unless it is a success. */
  ask: (path: string, method?: 'GET' | 'DELETE') => Promise<string>;
  stop: () => Promise<void>;
}

/** Starts `gpr serve` on a free port of loopback. */
export async function startJobServer(
  workFolder: string,
  args: readonly string[],
): Promise<BenchServer> {
  const [program = '', ...command] = [
    ...gpr,
    'serve',
    '--port',
    '0',
    '--work-dir',
    workFolder,
    ...args,
  ];
  const child = spawn(program, command, {
    env: { ...process.env, GPR_TOKEN: '' },
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const exited = once(child, 'exit');
  const url = /http:\S+/.exec(
    String(await Promise.race([once(child.stdout, 'data'), exited])),
  )?.[0];
  if (url === undefined) throw new Error(`gpr serve did not start in ${workFolder}.`);
  const pool = new Pool(url);
  return {
    url,
    pid: child.pid,
    async ask(path, method = 'GET') {
      const { statusCode, body } = await pool.request({ path, method });
      const text = await body.text();
      if (statusCode >= 300) throw new Error(`${path}: ${text}`);
      return text;
    },
    async stop() {
      await pool.destroy();
      child.kill();
      await exited;
    },
  };
}

/** Fills a work folder's store with ended jobs, of which one in ten has failed. */
export async function storeJobs(workFolder: string, count: number): Promise<void> {
  mkdirSync(workFolder, { recursive: true });
  const store = await JobStore.open(join(workFolder, 'jobdb'));
  const resultsJson = '[{"name":"result","type":"DOUBLE","value":3}]';
  const storeOne = async (): Promise<void> => {
    const id = await store.add({
      service: 'AsyncService',
      task: 'ese_addition',
      inputsJson: '{"a":1,"b":2}',
      route: 'default',
      repeatable: true,
      reset: 'closeEnvi',
      rootUrl: 'http://127.0.0.1',
      tasksReadAt: 0,
    });
    await store.start(id, { node: 'bench', worker: 1 });
    await store.end(
      id,
      id % 10 ? { state: 'finished', resultsJson } : { state: 'failed', error: 'No.' },
    );
  };
  for (let stored = 0; stored < count; stored += 1000) {
    await Promise.all(Array.from({ length: Math.min(1000, count - stored) }, storeOne));
  }
  await store.close();
}

/** Each call's duration in milliseconds, shortest first, over so many connections at once. */
export async function timeCalls(
  call: () => Promise<unknown>,
  count: number,
  connections = 1,
): Promise<number[]> {
  const times: number[] = [];
  let started = 0;
  const keepCalling = async (): Promise<void> => {
    while (started++ < count) {
      const start = performance.now();
      await call();
      times.push(performance.now() - start);
    }
  };
  await Promise.all(Array.from({ length: connections }, keepCalling));
  return times.sort((a, b) => a - b);
}

export function quantile(sorted: readonly number[], share: number): number {
  return sorted[Math.ceil(share * sorted.length) - 1]!;
}
