import { dcRemoval, subtractMeanTrace, timeVaryingGain } from '@gpr/filters';
import { readRadargram } from '@gpr/formats';
import { describeWithData, gprPath, runGpr, scratchFolder, testData } from '@tools/testing';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, truncateSync, watch, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const CLASSIC = [
  ...['-s', 'subtract-mean-trace:window-length=60'],
  ...['-s', 'time-varying-gain:linear-gain=135,exponential-gain=20', '-s', 'dc-removal'],
];

/** A folder with a RAMAC profile of 80 traces × 64 samples under each name. */
function survey(...stems) {
  const cwd = scratchFolder();
  for (const stem of stems) {
    const wave = (_, k) => 900 * Math.sin((k % 64) / 3 + Math.floor(k / 64) / 9) + stem.length;
    writeFileSync(join(cwd, `${stem}.rd3`), Int16Array.from({ length: 80 * 64 }, wave));
    writeFileSync(join(cwd, `${stem}.rad`), 'SAMPLES:64\r\nFREQUENCY:5000\r\nTIMEWINDOW:12.8\r\n');
  }
  return {
    cwd,
    gpr: (...args) => runGpr(['process', ...args], { cwd }),
    read: (name) => readRadargram(join(cwd, name)),
    text: (name) => readFileSync(join(cwd, name), 'latin1'),
    list: (folder = '.') => readdirSync(join(cwd, folder)).sort(),
  };
}

describe('gpr process', () => {
  it('gives the values of the in-memory filters, and replays them on a batch', async () => {
    const { gpr, read, text } = survey('a', 'bb', 'ccc');
    expect((await gpr('a.rd3', ...CLASSIC, '-o', 'a.bin')).status).toBe(0);
    const batch = ['--out-dir', 'out', '--name', 't{n:02}.npy', '--parallel', '2'];
    const run = await gpr('bb.rd3', 'ccc.rad', '--recipe', 'a.bin', ...batch, '--log', 'run.log');
    expect(run).toMatchObject({ status: 0, stderr: '' });
    const pairs = { 'a.rd3': 'a.bin', 'bb.rd3': 'out/t01.npy', 'ccc.rd3': 'out/t02.npy' };
    for (const [input, output] of Object.entries(pairs)) {
      const flat = subtractMeanTrace(await read(input), { windowLength: 60 });
      const clean = dcRemoval(timeVaryingGain(flat, { linearGain: 135, exponentialGain: 20 }));
      expect((await read(output)).data).toEqual(clean.data);
    }
    expect(text('run.log')).toMatch(/done: ccc.rad -> out.t02.npy .*\n {2}steps: subtract-mean/);
  });

  it('goes on past bad files, in this thread or a worker, and names them last', async () => {
    const { gpr, list } = survey('a');
    const run = await gpr('x.rd3', 'y.rd3', 'a.rd3', '--out-dir', 'out', '--parallel', '2');
    expect(run.status).toBe(1);
    expect(run.stderr).toMatch(/2 of 3 files failed: x.rd3, y.rd3\n$/);
    expect(list('out')).toEqual(['a.bin', 'a.bin.gpr.json', 'a.hdr']);
  });

  it('prints automatic steps in a form that gives the same result', async () => {
    const { gpr, read } = survey('a');
    const { stdout } = await gpr('a.rd3', '--recipe', 'auto', '-o', 'auto.npy');
    await gpr('a.rd3', ...stdout.split('\n')[1].trim().split(' '), '-o', 'typed.npy');
    const [auto, typed] = [await read('auto.npy'), await read('typed.npy')];
    expect(auto.history.length).toBeGreaterThan(0);
    expect(typed.data).toEqual(auto.data);
  });

  it.each([
    [['-s', 'dc-remval', '-o', 'b.npy'], 'dc-removal'],
    [['-s', 'subtract-mean-trace:window-length=81', '-o', 'b.npy'], 'a.rd3: '],
    [['-o', 'b.png', '--color-map', 'jet'], 'seismic'],
  ])('exits 2 for %j', async (args, hint) => {
    const { gpr, list } = survey('a');
    const { status, stderr } = await gpr('a.rd3', ...args);
    expect([status, stderr]).toEqual([2, expect.stringMatching(/^error: .*\n$/)]);
    expect(stderr).toContain(hint);
    expect(list()).toEqual(['a.rad', 'a.rd3']);
  });

  it('loads no canvas and starts no worker for one data file', async () => {
    const { cwd } = survey('a');
    const report = 'process.on("exit",()=>console.log(process.report.getReport().sharedObjects))';
    const preload = `--import=data:text/javascript,${encodeURIComponent(report)}`;
    const env = { NODE_DEBUG: 'worker', NODE_OPTIONS: preload };
    const loaded = async (output) => {
      const { stdout, stderr } = await runGpr(['process', 'a.rd3', '-o', output], { cwd, env });
      return stdout + stderr;
    };
    expect(await loaded('b.npy')).not.toMatch(/skia|WORKER/);
    expect(await loaded('b.png')).toMatch(/skia/);
  });
});

describe('an older output', () => {
  it.each([
    ['SIGINT', 130],
    ['SIGKILL', null],
  ])('survives %s in mid-write, in both threads', async (signal, status) => {
    const { cwd, text, list } = survey('a', 'b');
    for (const stem of ['a', 'b']) {
      // A sparse file, too long to be finished before the signal.
      truncateSync(join(cwd, `${stem}.rd3`), 2 ** 31);
      writeFileSync(join(cwd, `${stem}.npy`), 'older');
    }
    const before = list();
    const args = ['a.rd3', 'b.rd3', '-s', 'stack:count=500', '--out-dir', '.', '--force'];
    const begun = new Set();
    const watcher = watch(cwd, (_, name) => {
      if (!begun.has(name) && begun.add(name).size === 2) child.kill(signal);
    });
    const more = ['--name', '{stem}.npy', '--parallel', '2', '-s', 'dc-shift'];
    const child = spawn(process.execPath, [gprPath, 'process', ...args, ...more], { cwd });
    const [code] = await once(child, 'close');
    watcher.close();
    expect([code, text('a.npy'), text('b.npy')]).toEqual([status, 'older', 'older']);
    const left = list().filter((name) => signal === 'SIGINT' || !name.startsWith('.'));
    expect(left).toEqual(before);
  });

  it('survives a disk that has no room', () => {
    const { cwd, text, list } = survey('a');
    writeFileSync(join(cwd, 'a.npy'), 'older');
    const command = [process.execPath, gprPath, 'process', 'a.rd3', '-o', 'a.npy', '--force'];
    const run = spawnSync('sh', ['-c', 'ulimit -f 4; exec "$@"', 'sh', ...command], { cwd });
    expect([run.status, String(run.stderr)]).toEqual([1, expect.stringMatching(/^error: a.npy: /)]);
    expect([text('a.npy'), list()]).toEqual(['older', ['a.npy', 'a.rad', 'a.rd3']]);
  });
});

describeWithData('the main job', () => {
  it('makes a figure of a real profile', async () => {
    const input = testData('radar/mala/gprpymini/utility_example.rd3');
    const { gpr, cwd } = survey();
    expect((await gpr(input, ...CLASSIC, '-o', 'out.png')).status).toBe(0);
    const png = readFileSync(join(cwd, 'out.png'));
    expect([png.toString('latin1', 1, 4), png.readUInt32BE(16)]).toEqual(['PNG', 1800]);
  });
});

test('a wildcard that also takes the headers is told to name the data files or the folder', async () => {
  const { status, stderr } = await survey('a').gpr('a.rad', 'a.rd3', '--out-dir', 'out');
  expect(status).toBe(2);
  expect(stderr).toContain('Name each profile once, by its data file or its folder.');
});
