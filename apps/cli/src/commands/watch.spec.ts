import { gprPath, runGpr, scratchFolder } from '@tools/testing';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';

/** Watches while two profiles arrive, of which the first has too few traces, until one is done. */
async function watchTwo(args, cwd = scratchFolder()) {
  mkdirSync(join(cwd, 'in'));
  const child = spawn(process.execPath, [gprPath, 'watch', 'in', '--interval', '0.02', ...args], {
    cwd,
  });
  try {
    const [results, notes] = [child.stdout, child.stderr].map((input) =>
      createInterface({ input })[Symbol.asyncIterator](),
    );
    const arrive = (stem, traces) => {
      writeFileSync(join(cwd, 'in', `${stem}.rad`), 'SAMPLES:4\nFREQUENCY:1000\nTIMEWINDOW:4\n');
      writeFileSync(join(cwd, 'in', `${stem}.rd3`), new Uint8Array(8 * traces));
    };
    const nextNote = async (pattern) => {
      for (;;) {
        const { value, done } = await notes.next();
        if (done || pattern.test(value)) return value;
      }
    };
    await nextNote(/^Watching/);
    arrive('short', 1);
    const failure = await nextNote(/^error/);
    arrive('long', 5);
    const { value: result } = await results.next();
    child.kill('SIGINT');
    const [status] = await once(child, 'exit');
    return { failure, result, status, written: readdirSync(join(cwd, 'out')) };
  } finally {
    child.kill('SIGKILL');
  }
}

it.each([
  ['steps', ['-s', 'subset:first-trace=2', '--name', '{stem}.npy']],
  ['a task', ['--task', 'subset', 'first_trace=2', 'output_location={stem}.npy']],
])('runs %s on each profile, and outlives a failure', async (_, args) => {
  expect(await watchTwo([...args, '--out-dir', 'out'])).toEqual({
    failure: expect.stringContaining('short.rd3'),
    result: expect.stringContaining('long.npy'),
    status: 130,
    written: ['long.npy', 'long.npy.gpr.json'],
  });
});

it("replaces a task's output with --force", async () => {
  const cwd = scratchFolder();
  mkdirSync(join(cwd, 'out'));
  writeFileSync(join(cwd, 'out', 'a.npy'), '');
  const args = '--task subset first_trace=2 output_location=a.npy --out-dir out --force';
  expect((await watchTwo(args.split(' '), cwd)).written).toEqual(['a.npy', 'a.npy.gpr.json']);
});

it('outlives a task that takes its process down, and hands it the reading flags', async () => {
  const cwd = scratchFolder();
  writeFileSync(
    join(cwd, 'fragile.js'),
    `import { defineTask } from '@tasks/registry';
    export default defineTask({
      name: 'fragile',
      inputs: { file: { type: 'ENVIURI' }, time_window: { type: 'DOUBLE' } },
      outputs: { half: { type: 'DOUBLE' } },
      run({ file, time_window }) {
        if (file.endsWith('short.rd3')) process.kill(process.pid, 'SIGKILL');
        return { half: time_window / 2 };
      },
    });`,
  );
  expect(
    await watchTwo(['--task', 'fragile', '--time-window', '8', '--out-dir', 'out'], cwd),
  ).toEqual({
    failure: expect.stringMatching(/short.rd3: The task was ended by SIGKILL/),
    result: '{"half":4}',
    status: 130,
    written: [],
  });
});

it.each([
  [['-s', 'dc-shift'], '--out-dir'],
  [['-s', 'dc-shift', '--out-dir', 'out', '--name', '{stem}.dat'], 'must end in one of'],
  [['--task', 'dewow'], 'window is required'],
])('refuses %j before it starts', async (args, piece) => {
  const { status, stderr } = await runGpr(['watch', scratchFolder(), ...args]);
  expect([status, stderr]).toEqual([2, expect.stringContaining(piece)]);
});
