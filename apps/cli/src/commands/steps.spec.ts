import { steps } from '@gpr/filters';
import { runGpr, workspaceRoot } from '@tools/testing';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { stepsPage } from '../reports/step-reference';

describe('gpr steps', () => {
  it('lists every step', async () => {
    const { stdout } = await runGpr(['steps']);
    for (const { name } of steps) expect(stdout).toContain(name.replaceAll('_', '-'));
  });

  it('shows limits and defaults, by either spelling', async () => {
    const { stdout } = await runGpr(['steps', 'time_varying_gain']);
    expect(stdout).toMatch(/linear-gain\n.*\n.*at least 0, at most 1000\. Default: 0\./);
  });

  it('suggests the nearest step', async () => {
    const { status, stderr } = await runGpr(['steps', 'dc-remval']);
    expect([status, stderr]).toEqual([2, expect.stringContaining('dc-removal')]);
  });

  it('is what docs/steps.md says; if not, run `npm run docs`', () => {
    expect(readFileSync(join(workspaceRoot, 'docs/steps.md'), 'utf8')).toBe(stepsPage(steps));
  });
});
