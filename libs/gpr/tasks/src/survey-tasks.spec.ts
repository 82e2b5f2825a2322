import { sourceOf } from '@gpr/core';
import { autoRecipe } from '@gpr/filters';
import { readRadargram, writeRadargram } from '@gpr/formats';
import { scratchFolder } from '@tools/testing';
import { readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { createStandardRegistry } from './index';

const registry = createStandardRegistry({ path: [] });
const folder = scratchFolder();
const options = { workingFolder: folder, onWarning: () => {} };
const run = (task, inputs) => registry.runToJson(task, inputs, options);
const write = (name, text) => writeFileSync(join(folder, name), text);
const widthOf = (png) => readFileSync(png).readUInt32BE(16);

const [samples, traces] = [200, 30];

/** Traces 0.1 m apart with samples of 0.25 ns, each with one 500 MHz Ricker wavelet. */
function line(timeOf) {
  const data = Float32Array.from({ length: samples * traces }, (_, k) => {
    const phase = (Math.PI * 0.5 * (0.25 * (k % samples) - timeOf(Math.floor(k / samples)))) ** 2;
    return 1000 * (1 - 2 * phase) * Math.exp(-phase);
  });
  return { data, samples, traces, sampleIntervalNs: 0.25, traceSpacingM: 0.1 };
}

// All at 0.1 m/ns: a pipe 1.2 m below trace 15, and a reflector 1 m down from offsets of 0.5 m on.
const pipe = line((trace) => Math.hypot(24, 2 * (trace - 15)));
const gather = line((trace) => Math.hypot(20, 5 + trace));

beforeAll(async () => {
  await writeRadargram(join(folder, 'pipe.npy'), pipe);
  await writeRadargram(join(folder, 'gather.npy'), gather);
});

describe('velocity', () => {
  const through = [
    [15, 96],
    [10, 104],
    [24, 120],
  ];

  it('comes from a hyperbola, by points or a layer file', async () => {
    const fit = {
      velocity: expect.closeTo(0.1, 9),
      apex_distance_meters: expect.closeTo(1.5, 9),
      apex_time_ns: expect.closeTo(24, 9),
      depth_meters: expect.closeTo(1.2, 9),
      misfit_ns: expect.closeTo(0, 9),
    };
    const input_location = 'pipe.npy';
    expect(await run('fit_hyperbola', { input_location, through })).toEqual(fit);
    write('flanks.csv', ['trace,sample', ...through].join('\n'));
    const figure = { output_location: 'fit.png', width: 500 };
    const drawn = await run('fit_hyperbola', { input_location, roi_file: 'flanks.csv', ...figure });
    expect([drawn, widthOf(drawn.output_file)]).toMatchObject([fit, 500]);
    await expect(run('fit_hyperbola', { input_location })).rejects.toThrow('through or roi_file');
  });

  it('comes from a gather', async () => {
    expect(
      await run('scan_semblance', { input_location: 'gather.npy', first_offset: 0.5 }),
    ).toEqual({
      time_ns: [expect.closeTo(20, 0)],
      velocity: [expect.closeTo(0.1, 2)],
      semblance: [expect.closeTo(1, 1)],
      interval_velocity: [expect.closeTo(0.1, 2)],
      depth_meters: [expect.closeTo(1, 1)],
    });
  });

  it('follows for the intervals between reflectors', async () => {
    const reflectors = [
      [40, 0.1],
      [90, Math.sqrt((40 * 0.1 ** 2 + 50 * 0.08 ** 2) / 90)],
    ];
    expect(await run('compute_interval_velocities', { reflectors })).toEqual({
      interval_velocity: [expect.closeTo(0.1, 9), expect.closeTo(0.08, 9)],
      depth_meters: [expect.closeTo(2, 9), expect.closeTo(4, 9)],
    });
  });

  it('follows from a table of densities', async () => {
    write('pit.csv', 'depth,density\n1,0.4\n');
    const axis = { current_sample: 10, num_samples: 100, time_window: 100 };
    const { depth } = await run('get_gpr_depth', { ...axis, density_table: 'pit.csv' });
    expect(depth).toBeCloseTo((5 * 0.3) / (1 + 0.845 * 0.4), 2);
  });
});

describe('several profiles', () => {
  const gpr_files = ['pipe.npy', 'gather.npy'];

  it('are joined lazily, and travel so as JSON', async () => {
    const { output_raster } = await run('join_profiles', { gpr_files, output_location: '*' });
    expect(output_raster.input_rasters.map(({ url }) => basename(url))).toEqual(gpr_files);
    const { output_file } = await run('convert_profile', { input_raster: output_raster });
    const { data } = await readRadargram(output_file);
    expect(data).toEqual(Float32Array.from([...pipe.data, ...gather.data]));
    const onItself = { gpr_files, output_location: 'gather.npy', overwrite: true };
    await expect(run('join_profiles', onItself)).rejects.toThrow('overwrite the input');
  });

  it('give slices', async () => {
    const inputs = {
      input_rasters: gpr_files,
      ground_velocity: 0.1,
      from: 1,
      to: 2,
      format: 'tif',
    };
    await expect(run('create_depth_slices', inputs)).rejects.toThrow(/(?<!-)line_spacing/);
    const slices = await run('create_depth_slices', { ...inputs, line_spacing: 1, thickness: 0.5 });
    expect(slices).toEqual({
      output_files: [
        expect.stringContaining('1.00-1.50m.tif'),
        expect.stringContaining('1.50-2.00m.tif'),
      ],
      top_meters: [1, 1.5],
      bottom_meters: [1.5, 2],
    });
  });

  it('pair with their layer files by name, or not at all', async () => {
    for (const name of ['PIPE.csv', 'gather2.csv']) write(name, '');
    await expect(run('find_layer_files', { gpr_files })).rejects.toThrow(
      'gather.npy: It has no layer file',
    );
    write('gather.xml', '');
    const { roi_files } = await run('find_layer_files', { gpr_files });
    expect(roi_files).toEqual([join(folder, 'PIPE.csv'), join(folder, 'gather.xml')]);
    write('gather.csv', '');
    await expect(run('find_layer_files', { gpr_files })).rejects.toThrow('Keep one');
  });
});

it('filters with the steps that are chosen for a first look', async () => {
  const { output_raster } = await run('auto_filter', {
    input_location: 'pipe.npy',
    output_location: '*',
  });
  expect(output_raster.steps).toEqual(await autoRecipe(sourceOf(pipe)));
});
