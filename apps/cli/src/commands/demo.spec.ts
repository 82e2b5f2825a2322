import { runGpr, scratchFolder } from '@tools/testing';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { snowpack } from '../demo/snowpack';
import { survey } from '../demo/survey';

/** Kovacs's velocity at 0.35 g/cm³, over two, times the sample interval. */
const SAMPLE_M = (0.299792458 / (1 + 0.845 * 0.35) / 2) * survey.sampleIntervalNs;
const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;

describe('gpr demo', () => {
  const cwd = scratchFolder();
  const lines = (name) => readFileSync(join(cwd, name), 'utf8').trim().split('\n');
  const truth = Array.from({ length: survey.traces }, (_, j) =>
    snowpack.baseAt(j * survey.traceSpacingM),
  );
  let demo;
  beforeAll(async () => {
    demo = await runGpr(['demo', '.'], { cwd });
  });

  it('writes RAMAC files and figures, with no warning', () => {
    expect(demo).toMatchObject({ status: 0, stderr: '' });
    const wanted = ['snow.rd3', 'snow.rad', 'snow.cor', 'before.png', 'after.png'];
    expect(readdirSync(cwd)).toEqual(expect.arrayContaining(wanted));
  });

  it("finds the mean depth and water equivalent within one sample's worth", () => {
    const depths = lines('base.xyz').map((line) => -Number(line.split(' ')[2]));
    expect(depths).toHaveLength(survey.traces);
    expect(Math.abs(mean(depths) - mean(truth))).toBeLessThan(SAMPLE_M);
    // Errors that cancel would hide a pick that left the layer.
    expect(mean(depths.map((depth, j) => Math.abs(depth - truth[j])))).toBeLessThan(SAMPLE_M);
    const swe = Number(/equivalent: +([\d.]+)/.exec(demo.stdout)[1]);
    expect(Math.abs(swe - 35 * mean(truth))).toBeLessThan(35 * SAMPLE_M);
  });

  it('prints commands that give the same points', async () => {
    const before = lines('base.xyz');
    const commands = demo.stdout.match(/(?<=^ +gpr ).* -o .*/gm);
    expect(commands).toHaveLength(3);
    for (const command of commands) {
      expect((await runGpr([...command.split(' '), '--force'], { cwd })).stderr).toBe('');
    }
    const after = lines('base.xyz');
    const depthAt = (points) => Number(points[700].split(' ')[2]);
    expect(after).toHaveLength(before.length);
    expect(depthAt(after)).toBeCloseTo(depthAt(before), 4);
  });

  it("runs again over its own files, but not over a user's", async () => {
    expect((await runGpr(['demo', '.'], { cwd })).status).toBe(0);
    const other = scratchFolder();
    writeFileSync(join(other, 'base.csv'), 'mine');
    expect((await runGpr(['demo', other])).stderr).toContain('base.csv: It already exists');
    expect(readdirSync(other)).toEqual(['base.csv']);
    expect((await runGpr(['demo', join(other, 'base.csv')])).stderr).toContain(
      'file is in the way',
    );
  });
});
