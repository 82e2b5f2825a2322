import { describeWithData, runGpr, scratchFolder, testData } from '@tools/testing';
import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeSnowLine } from './test/snow-line';

const cwd = scratchFolder();
const gpr = (line, ...files) => runGpr([...line.split(' '), ...files], { cwd });
const json = async (line, ...files) => JSON.parse((await gpr(`${line} --json`, ...files)).stdout);
const isPng = (name) => readFileSync(join(cwd, name), 'latin1').startsWith('\x89PNG');

writeSnowLine(cwd, 'pipe', { timeOf: (trace) => Math.hypot(24, 2 * (trace - 20)) });
writeSnowLine(cwd, 'cmp', { timeOf: (trace) => Math.hypot(20, 5 + trace) });

test('a hyperbola from picks, with its figure', async () => {
  const fit = await json('velocity pipe.rd3 --through 20:240 15:260 29:300 -o fit.png --width 600');
  expect(fit).toMatchObject({
    velocity: expect.closeTo(0.1, 6),
    depth_meters: expect.closeTo(1.2, 6),
  });
  expect(isPng('fit.png')).toBe(true);
});

test('a fit says when it has no time zero to go by', async () => {
  const command = 'velocity pipe.rd3 --through 20:240 15:260 29:300';
  expect((await gpr(command)).stderr).toMatch(/pipe\.rd3: Times count .* --first-arrival/);
  expect((await gpr(`${command} --first-arrival 0`)).stderr).toBe('');
});

test('the semblance of a gather, with its figure', async () => {
  const { events } = await json('velocity cmp.rd3 --first-offset 0.5 -o scan.png --width 600');
  expect(events).toMatchObject([
    { time_ns: expect.closeTo(20, 1), interval_velocity: expect.closeTo(0.1, 3) },
  ]);
  expect(isPng('scan.png')).toBe(true);
});

test("a step's table is read from its file", async () => {
  const run = await gpr('velocity cmp.rd3 -s topography:velocity=0.1,elevations=levels.csv');
  expect(run.stderr).toContain('levels.csv: There is no such file');
});

test.each(['velocity', 'slices --line-spacing 1 --velocity 0.1 --out-dir never'])(
  '%s names the file that a step does not suit',
  async (command) => {
    const { stderr } = await gpr(`${command} -s band-pass:low=100,high=9000 cmp.rd3`);
    expect(stderr).toMatch(/^error: cmp\.rd3: band_pass: .*Nyquist/);
  },
);

test('interval velocities from numbers', async () => {
  expect((await gpr('velocity --reflectors 40:0.1 90:0.089443')).stdout).toMatch(
    /90\.00 +0\.0894 +0\.0800 +4\.000/,
  );
});

test('slices are named by their depths, and not replaced unasked', async () => {
  const command =
    'slices pipe.rd3 cmp.rd3 --line-spacing 1 --velocity 0.1 --from 1 --to 1.5 --out-dir deep/maps --width 600';
  expect((await gpr(command)).status).toBe(0);
  expect(readdirSync(join(cwd, 'deep/maps')).sort()).toEqual([
    'slice_1.00-1.50m.png',
    'slice_1.00-1.50m.tif',
  ]);
  expect(await gpr(command)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('--force'),
  });
});

test('a folder stands for its lines', async () => {
  mkdirSync(join(cwd, 'grid'));
  for (const stem of ['a', 'b', 'c']) writeSnowLine(join(cwd, 'grid'), stem);
  const { rows, cell_meters } = await json(
    'slices grid --line-spacing 1 --velocity 0.1 --format tif --out-dir maps',
  );
  expect(rows * cell_meters).toBeCloseTo(2, 0);
});

describeWithData('real surveys', () => {
  test('the air wave of a WARR gather travels at the speed of light', async () => {
    const path = testData('radar/dt1/gprpy-warr/XLINE00.DT1');
    const { events } = await json(
      'velocity --wave direct --first-offset 0.6 -s subset:last-sample=500',
      path,
    );
    expect(Math.max(...events.map(({ velocity }) => velocity))).toBeCloseTo(0.3, 1);
  });

  test('a grid of lines gives slices as wide as the survey', async () => {
    const folder = testData('radar/dt1/gpr-o-grid');
    const lines = readdirSync(folder)
      .filter((name) => name.endsWith('.DT1'))
      .map((name) => join(folder, name));
    const { rows, cell_meters, slices } = await json(
      'slices --line-spacing 0.2 --velocity 0.1 --to 2 --thickness 0.5 --format tif --out-dir real',
      ...lines,
    );
    expect(rows * cell_meters).toBeCloseTo(0.2 * (lines.length - 1), 0);
    expect(slices).toHaveLength(4);
  });
});
