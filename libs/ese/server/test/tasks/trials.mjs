import { defineTask } from '@tasks/registry';
import { spawn } from 'node:child_process';
import { appendFileSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { setInterval, setTimeout } from 'node:timers';
import { setTimeout as sleep } from 'node:timers/promises';

const task = (name, run, more = {}) => defineTask({ name, run, ...more });

/** Runs until the test makes a file of the given name in the data folder. */
async function passGate({ gate }, { server, progress }) {
  appendFileSync(server.FilePath(`${gate}.runs`, 'DATA'), 'x');
  progress(40, 'At the gate');
  while (!existsSync(server.FilePath(gate, 'DATA'))) await sleep(5);
  progress(80, 'Through the gate');
  return { passed: gate };
}
const gated = { inputs: { gate: { type: 'STRING' } }, outputs: { passed: { type: 'STRING' } } };

export const wait = task('wait', passGate, gated);
export const waitAgain = task('wait_again', passGate, { ...gated, repeatable: true });

/** Notes each run, so that a job that ran twice shows. */
async function double({ n }, { server }) {
  appendFileSync(server.FilePath('runs', 'DATA'), `${n}\n`);
  await sleep(5);
  return { twice: 2 * n };
}
const doubling = { inputs: { n: { type: 'LONG' } }, outputs: { twice: { type: 'LONG' } } };

export const once = task('double_once', double, doubling);
export const again = task('double_again', double, { ...doubling, repeatable: true });

export const nothing = task('nothing', () => console.log('Nothing to see.'));
export const mixed = task('mixed', () => ({ n: 7, x: 0.5, words: ['a', 'b'], ok: true }), {
  outputs: {
    n: { type: 'LONG' },
    x: { type: 'DOUBLE' },
    words: { type: 'STRINGARRAY', dimensions: ['*'] },
    ok: { type: 'BOOLEAN' },
  },
});
export const echo = task('echo', (inputs) => ({ all: { ...inputs } }), {
  inputs: {
    text: { type: 'STRING' },
    big: { type: 'ULONG64' },
    flag: { type: 'BOOLEAN' },
    list: { type: 'DOUBLEARRAY', dimensions: ['*'] },
    f: { type: 'DOUBLE' },
  },
  outputs: { all: { type: 'JSON' } },
});

export const fail = task('fail', () => {
  throw new Error('No snow <b>here</b>.');
});
export const giveUp = task('give_up', async (_, { server }) => {
  try {
    server.Error('Given up.');
  } catch {
    await sleep(60_000);
  }
});
export const exit = task('exit', () => process.exit(0));
export const crash = task('crash', async () => {
  setTimeout(() => JSON.parse('{'));
  await sleep(60_000);
});
export const litter = task('litter', () => void setInterval(() => JSON.parse('{'), 50));
export const hog = task('hog', async () => {
  const kept = [];
  for (let i = 0; i < 100; i++) await sleep(20, kept.push(new Uint8Array(2 ** 24).fill(1)));
  await sleep(60_000);
});

/** Tells its own process and a child's as its progress message, and never lets go. */
function spinForEver(_, { progress }) {
  const child = spawn('sleep', ['120']);
  progress(1, `${process.pid} ${child.pid}`);
  for (;;);
}
export const spin = task('spin', spinForEver);
export const spinSync = task('spin_sync', spinForEver, { executionType: 'synchronous' });

const tellsPid = { outputs: { pid: { type: 'LONG' } } };
export const pid = task('pid', () => ({ pid: process.pid }), tellsPid);
export const lastPid = task('last_pid', () => ({ pid: process.pid }), {
  ...tellsPid,
  taskReset: 'yes',
});

export const context = task(
  'context',
  (_, { server }) => ({ seen: { ...JSON.parse(JSON.stringify(server)), cwd: process.cwd() } }),
  { outputs: { seen: { type: 'JSON' } } },
);

export const copy = task(
  'copy',
  ({ input, output }) => {
    writeFileSync(output, readFileSync(input));
    return { copied: output };
  },
  {
    inputs: { input: { type: 'ENVIURI' }, output: { type: 'ENVIURI', default: 'copy.txt' } },
    outputs: { copied: { type: 'ENVIURI' } },
  },
);

export const get = task(
  'get',
  async ({ url }) => ({ text: await (await globalThis.fetch(url)).text() }),
  {
    inputs: { url: { type: 'STRING' } },
    outputs: { text: { type: 'STRING' } },
  },
);
