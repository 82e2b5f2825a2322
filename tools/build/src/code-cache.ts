import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

const STEPS = ['subtract-mean-trace:window-length=2', 'time-varying-gain', 'dc-removal'];
const WORKFLOW = {
  nodes: [
    {
      id: 'a',
      type: 'task',
      task_name: 'subtract_mean_trace',
      static_input: { input_location: 'in.rd3', window_length: 2 },
    },
    {
      id: 'b',
      type: 'task',
      task_name: 'dc_removal',
      static_input: { output_location: 'flow.npy' },
    },
  ],
  edges: [
    { from: 'a', from_parameters: ['output_raster'], to: 'b', to_parameters: ['input_raster'] },
  ],
};

/** Runs each of the command's scripts once, and has it keep what V8 compiled. */
export function saveCodeCache(executable: string): void {
  const folder = mkdtempSync(join(tmpdir(), 'gpr-build-'));
  try {
    writeFileSync(join(folder, 'in.rad'), 'SAMPLES:8\nFREQUENCY:1000\n');
    writeFileSync(join(folder, 'in.rd3'), new Int16Array(32));
    writeFileSync(join(folder, 'flow.json'), JSON.stringify(WORKFLOW));
    const args = ['process', 'in.rd3', ...STEPS.flatMap((step) => ['-s', step]), '-o', 'out.npy'];
    const env = { ...process.env, GPR_SAVE_CODE_CACHE: '1' };
    for (const run of [args, ['workflow', 'run', 'flow.json']]) {
      execFileSync(process.execPath, [resolve(executable), ...run], { cwd: folder, env });
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
}
