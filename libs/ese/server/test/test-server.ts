import { afterAll } from '@jest/globals';
import { gprPath, scratchFolder } from '@tools/testing';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';

const trialTasks = fileURLToPath(new URL('tasks', import.meta.url));
const running = new Set<() => Promise<void>>();

afterAll(() => Promise.all([...running].map((stop) => stop())));

export type TestServer = Awaited<ReturnType<typeof startTestServer>>;

/** Starts `gpr serve` on a free port, with the tasks of `tasks/` in its IDL service. */
export async function startTestServer({
  workFolder = scratchFolder(),
  workers = 1,
  config = '',
  args = [] as string[],
  token = '',
} = {}) {
  mkdirSync(join(workFolder, 'bin'), { recursive: true });
  writeFileSync(join(workFolder, 'bin/server.cfg'), config);
  const flags = ['--port', '0', '--work-dir', workFolder, '--workers', String(workers), ...args];
  const child = spawn(process.execPath, [gprPath, 'serve', ...flags], {
    env: { ...process.env, IDL_PATH: trialTasks, GPR_TOKEN: token },
  });
  const exited = once(child, 'exit');
  const stop = async (signal: NodeJS.Signals = 'SIGTERM') => {
    running.delete(stop);
    child.kill(signal);
    await exited;
  };
  running.add(stop);
  let stderr = '';
  child.stderr.on('data', (chunk) => (stderr += chunk));
  const [banner] = await Promise.race([once(child.stdout, 'data'), exited]);
  const url = /http:\S+/.exec(String(banner))?.[0];
  if (!url) throw new Error(`The server did not start: ${stderr}`);
  const adminToken = readFileSync(join(workFolder, 'bin/admin.token'), 'utf8').trim();

  /** A plain object as the body is sent as JSON. */
  const call = async (method: string, path: string, body?: unknown, bearer = token) => {
    const isJson = Object.prototype.toString.call(body) === '[object Object]';
    const response = await fetch(new URL(path, url), {
      method,
      body: (isJson ? JSON.stringify(body) : body) as BodyInit,
      headers: {
        ...(isJson && { 'content-type': 'application/json' }),
        ...(bearer && { authorization: `Bearer ${bearer}` }),
      },
    });
    const text = await response.text();
    const json = response.headers.get('content-type')?.includes('json') && JSON.parse(text || '0');
    return { status: response.status, headers: response.headers, text, json };
  };
  const get = async (path: string) => (await call('GET', path)).json;
  const submit = async (taskName: string, inputParameters = {}, serviceName = 'IDL') => {
    const { json } = await call('POST', '/jobs', { serviceName, taskName, inputParameters });
    if (json.error) throw new Error(json.error.message);
    return json.jobId as number;
  };
  const job = (id: number) => get(`/ese/jobs/${id}/status`);
  const ended = (id: number) =>
    until(
      () => job(id),
      ({ jobStatus }) => /Succeeded|Failed/.test(jobStatus),
    );
  const dataFolder = join(workFolder, 'docroot/ese/data');
  return {
    url,
    port: Number(new URL(url).port),
    child,
    workFolder,
    dataFolder,
    adminToken,
    stderr: () => stderr,
    stop,
    call,
    get,
    admin: (method: string, path: string, body?: unknown) =>
      call(method, `/ese/admin/api/${path}`, body, adminToken),
    submit,
    job,
    ended,
    run: async (...request: Parameters<typeof submit>) => ended(await submit(...request)),
    /** Resolves to the job once its task has reported progress. */
    underWay: (id: number) =>
      until(
        () => job(id),
        ({ jobProgress }) => jobProgress > 0,
      ),
    openGate: (name: string) => writeFileSync(join(dataFolder, name), ''),
  };
}

/** Looks again and again, for up to 40 s, until what it sees will do. */
export async function until<Seen>(
  look: () => Seen | Promise<Seen>,
  willDo: (seen: Seen) => unknown = Boolean,
): Promise<Seen> {
  const deadline = Date.now() + 40_000;
  for (;;) {
    const seen = await look();
    if (willDo(seen)) return seen;
    if (Date.now() > deadline) throw new Error(`Still only ${JSON.stringify(seen)}`);
    await sleep(15);
  }
}

/** A process that has died but is not yet reaped counts as gone. */
export function isGone(pid: number): boolean {
  try {
    process.kill(pid, 0);
    return process.platform === 'linux' && / Z /.test(readFileSync(`/proc/${pid}/stat`, 'utf8'));
  } catch {
    return true;
  }
}
