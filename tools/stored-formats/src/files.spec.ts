import { readRecipe } from '@gpr/batch';
import { readRadargram } from '@gpr/formats';
import { readLayers, readXyz } from '@gpr/layers';
import { createStandardRegistry } from '@gpr/tasks';
import { readTaskFile } from '@tasks/registry';
import { readWorkflow, runWorkflow } from '@tasks/workflow';
import { scratchFolder } from '@tools/testing';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { layers, line, sample, steps, terrain } from './test/contents';

async function read(path) {
  const warnings = [];
  const radargram = await readRadargram(path, { onWarning: (warning) => warnings.push(warning) });
  expect(warnings).toEqual([]);
  return radargram;
}

describe.each(['npy', 'bin', 'sgy', 'rd3', 'rd7', 'dt1'])('a .%s output', (extension) => {
  const name = `${extension}.${extension}`;

  it('opens with all that its sidecar holds', async () => {
    expect(await read(sample(`profiles-1/${name}`))).toEqual(line);
  });

  it('opens without its sidecar', async () => {
    const folder = scratchFolder();
    const filter = (path) => !path.endsWith('.gpr.json');
    cpSync(sample('profiles-1'), folder, { recursive: true, filter });
    const { data, samples, traces, sampleIntervalNs } = await read(join(folder, name));
    expect({ data, samples, traces }).toEqual({ data: line.data, samples: 8, traces: 6 });
    expect(sampleIntervalNs).toBe(extension === 'npy' ? undefined : line.sampleIntervalNs);
  });
});

it('opens a profile with an elevation axis and uneven distances', async () => {
  expect(await read(sample('profiles-1/terrain.npy'))).toEqual(terrain);
});

it.each(['recipe-1.json', 'profiles-1/bin.bin'])('reads the steps of %s', async (path) => {
  expect(await readRecipe(sample(path))).toEqual(steps);
});

it('reads layers from CSV', async () => {
  expect((await readLayers(sample('layers-1/layers.csv'))).layers).toEqual(layers);
});

it('reads layers from region XML, which has whole pixels', async () => {
  const rounded = layers.map(({ name, points }) => ({
    name,
    points: points.map(({ trace, sample }) => ({ trace, sample: Math.round(sample) })),
  }));
  expect((await readLayers(sample('layers-1/layers.xml'))).layers).toMatchObject(rounded);
});

it.each(['points.xyz', 'points.csv'])('reads the positions and depths of %s', async (name) => {
  // Samples 2 + 4.25 and 2 + 6, of 0.125 ns each, at 0.2 m/ns.
  expect(await readXyz([sample(`layers-1/${name}`)])).toMatchObject([
    { latitude: -70.5, longitude: -8.25, value: -0.078125 },
    { latitude: -70.50002, longitude: -8.25003, value: -0.1 },
  ]);
});

describe('tasks', () => {
  const registry = createStandardRegistry({ path: [] });

  it.each(['depth.workflow', 'depth.model'])('runs %s', async (name) => {
    const workflow = readWorkflow(sample(`tasks-1/${name}`));
    const { outputs } = await runWorkflow(workflow, { sample: 40 }, registry);
    // 40 samples of 0.5 ns, there and back at 0.2 m/ns.
    expect(outputs.depth).toBeCloseTo(2, 12);
  });

  it('runs an exported task file', async () => {
    const task = readTaskFile(sample('tasks-1/distance.task'));
    const inputs = { current_trace: 500, num_traces: 1000, end_distance: 100 };
    expect((await registry.run(task, inputs)).distance).toBe(50);
  });
});
