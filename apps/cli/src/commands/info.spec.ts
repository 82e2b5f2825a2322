import { writeRadargram } from '@gpr/formats';
import { runGpr, scratchFolder } from '@tools/testing';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';

const cwd = scratchFolder();
const line = {
  ...{ samples: 400, traces: 11, data: new Float32Array(4400), sampleIntervalNs: 0.25 },
  ...{
    traceSpacingM: 0.5,
    antenna: '500 MHz\x1b[2J',
    history: [{ step: 'dewow', parameters: { window: 4 } }],
  },
  gpsFixes: [0, 5].map((trace) => ({ trace, latitude: 60, longitude: 8 })),
};

beforeAll(async () => {
  await writeRadargram(join(cwd, 'line10.rd3'), line);
  await writeRadargram(join(cwd, 'line2.npy'), {
    samples: 2,
    traces: 1,
    data: new Float32Array(2),
  });
  writeFileSync(join(cwd, 'empty.dzt'), '');
});

test('a profile at a glance, with no control characters from the file', async () => {
  const { stdout, status } = await runGpr(['info', 'line10.rad'], { cwd });
  expect([status, stdout.split('\n')]).toEqual([
    0,
    [
      'line10.rd3',
      '  format   mala, int16',
      '  antenna  500 MHz [2J',
      '  size     11 traces × 400 samples',
      '  window   100 ns, 0.25 ns a sample',
      '  length   5 m, 0.5 m a trace',
      '  GPS      2 fixes, covering 54 % of the traces',
      '  step     dewow:window=4',
      '',
    ],
  ]);
});

test('JSON has a line a file, with null for what is not said, and takes the overrides', async () => {
  const { stdout } = await runGpr(
    ['info', 'line10.rd3', 'line2.npy', '--json', '--time-window', '8'],
    { cwd },
  );
  expect(
    stdout
      .trim()
      .split('\n')
      .map((text) => JSON.parse(text)),
  ).toMatchObject([
    {
      path: 'line10.rd3',
      format: 'mala',
      timeWindowNs: 8,
      sampleIntervalNs: 0.02,
      gpsFixes: 2,
      history: line.history,
    },
    {
      format: 'npy',
      samples: 2,
      traces: 1,
      channels: 1,
      traceSpacingM: null,
      antennaSeparationM: null,
      warnings: [],
    },
  ]);
});

test('a folder is a table, and a bad file in it does not hide the rest', async () => {
  const { stdout, stderr, status } = await runGpr(['info', '.'], { cwd });
  expect(stdout).toMatch(
    /file +format.*\n {2}line2\.npy +npy.*\n {2}line10\.rd3 +mala .* 100 ns +5 m +54 %/,
  );
  expect([status, stderr]).toEqual([1, expect.stringContaining('empty.dzt: The file is empty')]);
});

test('eastings and northings are reported, though they are not GPS fixes', async () => {
  const track = join(scratchFolder(), 'track.csv');
  writeFileSync(track, 'easting,northing\n500000,7000000\n500003,7000004\n');
  const { stdout } = await runGpr(['info', 'line10.rd3', '--gps', track], { cwd });
  expect(stdout).toMatch(/GPS +none\n +map +2 positions as x and y in metres\n/);
});

test('a wrong flag is wrong usage, and is said once', async () => {
  const { stderr, status } = await runGpr(['info', '.', '--time-window', '0'], { cwd });
  expect([status, stderr]).toEqual([2, 'error: The time window must be above 0 ns, but is 0.\n']);
});
