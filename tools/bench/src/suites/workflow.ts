import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { benchmarkProfile, classicChain } from '../profile';
import { disagreement, gpr, race } from '../race';
import { atMost, ratio, type Row } from '../rows';

const task = (task_name: string, static_input: object): object => ({
  id: task_name,
  type: 'task',
  task_name,
  static_input,
});

const raster = (from: string, to: string): object => ({
  from,
  from_parameters: ['output_raster'],
  to,
  to_parameters: ['input_raster'],
});

export function run(folder: string): Row[] {
  return ['npy', 'bin'].flatMap((extension) => {
    const [input, output] = [benchmarkProfile(folder), `out.${extension}`];
    const { workflow, direct } = race(
      folder,
      {
        workflow: [...gpr, 'workflow', 'run', classicWorkflow(folder, input, output)],
        direct: [...gpr, 'process', input, ...classicChain(), '-o', output],
      },
      11,
    );
    const difference = { value: disagreement(workflow, direct, output), unit: '%' };
    const what = `The classic chain as a workflow, to .${extension}`;
    return [
      atMost(`${what}: time against gpr process`, ratio(workflow, direct), 1.3),
      atMost(`${what}: difference from gpr process`, difference, 0),
    ];
  });
}

function classicWorkflow(folder: string, input_location: string, output_location: string): string {
  const nodes = [
    task('subtract_mean_trace', { input_location, window_length: 60 }),
    task('time_varying_gain', { linear_gain: 135, exponential_gain: 20 }),
    task('dc_removal', { output_location }),
  ];
  const edges = [
    raster('subtract_mean_trace', 'time_varying_gain'),
    raster('time_varying_gain', 'dc_removal'),
  ];
  const path = join(folder, 'classic.json');
  writeFileSync(path, JSON.stringify({ nodes, edges }));
  return path;
}
