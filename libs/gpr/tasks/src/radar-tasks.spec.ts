import { createRaster } from '@ese/types';
import { dcRemoval, steps, subtractMeanTrace, timeVaryingGain } from '@gpr/filters';
import { readRadargram, writeRadargram } from '@gpr/formats';
import { parseDefinition, toTaskFile } from '@tasks/registry';
import { scratchFolder, serveFolder } from '@tools/testing';
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { createStandardRegistry, ENVITask } from './index';

const registry = createStandardRegistry({ path: [] });
const [samples, traces] = [64, 40];

/** A flat reflector at sample 20, 10 ns down, over a faint pattern, on a line that runs north. */
const raw = {
  ...{ samples, traces, sampleIntervalNs: 0.5, traceSpacingM: 0.1 },
  data: Float32Array.from({ length: samples * traces }, (_, k) =>
    k % samples === 20 ? 900 : k % 7,
  ),
  gpsFixes: [0, 39].map((trace) => ({ trace, latitude: 60 + trace / 1e4, longitude: -10 })),
};

async function survey() {
  const folder = scratchFolder();
  await writeRadargram(join(folder, 'line.npy'), raw);
  writeFileSync(join(folder, 'picks.csv'), 'trace,sample\n0,20\n10,40\n');
  const options = { workingFolder: folder, onWarning: () => {} };
  const run = (task, inputs, own = {}) => registry.runToJson(task, inputs, { ...options, ...own });
  const read = (name) => readRadargram(resolve(folder, name));
  return { folder, run, read, nested: registry.createContext(options).run };
}

describe('steps as tasks', () => {
  it('have the parameters of their declarations', () => {
    for (const { name, parameters } of steps) {
      expect(registry.get(name).repeatable).toBe(true);
      expect(registry.get(name).parameters).toEqual(
        expect.arrayContaining(
          parameters.map((one) => expect.objectContaining(JSON.parse(JSON.stringify(one)))),
        ),
      );
    }
  });

  it('stream from one to the next, with no file between', async () => {
    const { folder, nested, read } = await survey();
    const before = readdirSync(folder);
    let { output_raster } = await nested('open_ramac_gpr_file', { input_location: 'line.npy' });
    ({ output_raster } = await nested('subtract_mean_trace', {
      input_raster: output_raster,
      window_length: 6,
    }));
    ({ output_raster } = await nested('time_varying_gain', {
      input_raster: output_raster,
      linear_gain: 135,
    }));
    expect(readdirSync(folder)).toEqual(before);

    await nested('dc_removal', { input_raster: output_raster, output_location: 'clean.bin' });
    const flat = subtractMeanTrace(raw, { windowLength: 6 });
    const expected = dcRemoval(timeVaryingGain(flat, { linearGain: 135 }));
    const { data, history } = await read('clean.bin');
    expect({ data, history }).toEqual({ data: expected.data, history: expected.history });
  });

  it('travel as JSON, and open as upright rasters', async () => {
    const { run, nested, read } = await survey();
    const cut = await run('subset', {
      input_location: 'line.npy',
      first_trace: 2,
      output_location: '*',
    });
    expect(cut.output_raster).toMatchObject({
      factory: 'ProcessedProfile',
      steps: [{ step: 'subset' }],
    });
    const { output_raster } = await nested('reverse', { input_raster: cut.output_raster });
    const pixels = await output_raster.read({ column: 36, row: 3, rows: 2 });
    const at = (trace, sample) => raw.data[trace * samples + sample];
    expect([...pixels]).toEqual([at(3, 3), at(2, 3), at(3, 4), at(2, 4)]);

    const { output_file } = await run('reverse', { input_raster: cut.output_raster });
    expect((await read(output_file)).traces).toBe(38);
  });

  it('take any raster, and ask for its time window only when they need it', async () => {
    const { run, read } = await survey();
    const input_raster = createRaster({
      columns: 2,
      rows: 2,
      bands: 1,
      dataType: 'int16',
      read: () => [1, 2, 3, 4],
    });
    const inputs = { input_raster, linear_gain: 1000, output_location: 'gained.npy' };
    await expect(run('time_varying_gain', inputs)).rejects.toThrow('time_window');
    await run('time_varying_gain', { ...inputs, time_window: 2 });
    // With dt = 1 ns, the gain at sample k is k + 1.
    expect([...(await read('gained.npy')).data]).toEqual([2, 9, 4, 12]);
  });

  it("keep a profile's axes through a SubsetRaster", async () => {
    const { run, read } = await survey();
    const sub_rect = [2, 10, 5, 25];
    const input_raster = { factory: 'SubsetRaster', input_raster: 'line.npy', sub_rect };
    // The time window is the whole file's, and so must not be spread over 16 samples.
    await run('convert_profile', { input_raster, time_window: 64, output_location: 'cut.npy' });
    expect(await read('cut.npy')).toMatchObject({
      ...{ traces: 4, samples: 16, traceOffset: 2, sampleOffset: 10 },
      ...{ sampleIntervalNs: 1, traceSpacingM: 0.1 },
    });
  });

  it('open their file again after it has been closed', async () => {
    const { folder, nested } = await survey();
    const { output_raster } = await nested('open_ramac_gpr_file', { input_location: 'line.npy' });
    const profile = output_raster.source.source;
    await profile.close();
    expect([...(await output_raster.read({ row: 20, rows: 1, columns: 2 }))]).toEqual([900, 900]);
    await profile.close();
    rmSync(join(folder, 'line.npy'));
    await expect(output_raster.read()).rejects.toThrow('line.npy');
  });

  it('are named, with the input, when an object is wrong', async () => {
    const input_raster = { factory: 'SubsetRaster', sub_rect: [0, 0, 1, 1] };
    await expect(registry.run('reverse', { input_raster })).rejects.toMatchObject({
      message: 'reverse: input_raster: SubsetRaster: "input_raster" is missing.',
      faults: [{ parameter: 'input_raster' }],
    });
  });

  it('read a table from a file', async () => {
    const { folder, nested } = await survey();
    writeFileSync(join(folder, 'levels.csv'), 'distance,elevation\n0,100\n4,101\n');
    const inputs = { input_location: 'line.npy', velocity: 0.2, elevations_file: 'levels.csv' };
    const { output_raster } = await nested('topography', inputs);
    expect(output_raster.form.steps[0].parameters.elevations.flat()).toEqual([0, 100, 4, 101]);
  });

  it('read a URL', async () => {
    const { folder, run, read } = await survey();
    const { origin } = await serveFolder(folder);
    await run('reverse', { input_raster: `${origin}/line.npy`, output_location: 'r.npy' });
    expect((await read('r.npy')).data.slice(0, samples)).toEqual(raw.data.slice(-samples));
  });

  it('replace an output only when told to, and an input never', async () => {
    const { run } = await survey();
    const inputs = { input_location: 'line.npy', output_location: 'out.npy' };
    await run('dc_shift', inputs);
    await expect(run('dc_shift', inputs)).rejects.toThrow('overwrite=true');
    await run('dc_shift', { ...inputs, overwrite: true });
    const onItself = { ...inputs, output_location: 'line.npy', overwrite: true };
    await expect(run('dc_shift', onItself)).rejects.toThrow('overwrite the input');
    await expect(run('dc_shift', {})).rejects.toThrow('dc_shift: It needs input_location');
  });
});

describe('the classic tasks', () => {
  it('give the depths and distances of the formulas', async () => {
    const axis = {
      current_sample: 212,
      num_samples: 1024,
      time_window: 42.5,
      ground_velocity: 0.236,
    };
    expect((await registry.run('get_gpr_depth', axis)).depth).toBeCloseTo(
      ((212 * 42.5) / 1024) * 0.118,
      12,
    );
    const adjusted = {
      ...axis,
      first_arrival: 100,
      direct_wave_adjustment: 1,
      antenna_separation: 0.1,
    };
    const { depth } = await registry.run('get_gpr_depth', adjusted);
    expect(depth).toBeCloseTo(((112 * 42.5) / 1024 + 0.1 / 0.3) * 0.118, 12);
    const line = { current_trace: 500, num_traces: 1000, start_distance: 10, end_distance: 110 };
    expect(await registry.run('get_gpr_distance', line)).toEqual({ distance: 60 });
  });

  it('give statistics, whose water equivalent is null without a density', async () => {
    const { run } = await survey();
    const inputs = { gpr_files: 'line.npy', roi_files: 'picks.csv', ground_velocity: 0.2 };
    const plain = await run('compute_depth_statistics', inputs);
    expect(plain).toMatchObject({
      total_measurements: 2,
      mean_depth_meters: 1.5,
      mean_swe_gcm2: null,
    });
    const { max_swe_gcm2 } = await run('compute_depth_statistics', { ...inputs, density: 0.3 });
    expect(max_swe_gcm2).toBeCloseTo(60, 9);
    const unsure = await run('compute_depth_statistics', { ...inputs, velocity_uncertainty: 0.02 });
    expect(unsure.uncertainty_depth_meters).toBeCloseTo(0.15, 9);
  });

  it('go from picks to points, a grid and a figure', async () => {
    const { run } = await survey();
    const through = [
      [0, 20],
      [39, 20],
    ];
    const picked = await run('pick_layer', { input_location: 'line.npy', through });
    const inputs = { gpr_files: 'line.npy', roi_files: picked.output_file, ground_velocity: 0.2 };
    const points = await run('create_xyz_file', inputs);
    const lines = readFileSync(points.output_file, 'utf8').trim().split('\n');
    expect(lines).toHaveLength(40);
    expect(lines[0].split(' ').map(Number)).toEqual([60, -10, expect.closeTo(-1, 2)]);
    const grid = await run('grid_points', { xyz_files: points.output_file, cell: 20 });
    expect(readFileSync(grid.output_file, 'latin1')).toMatch(/^(II|MM)/);
    const figure = await run('render_profile', {
      input_location: 'line.npy',
      roi_file: picked.output_file,
      width: 500,
    });
    expect(readFileSync(figure.output_file).readUInt32BE(16)).toBe(500);
  });

  it('filter in bulk, with a log', async () => {
    const { folder, run, read } = await survey();
    const inputs = {
      gpr_files: ['line.npy'],
      output_location: 'out',
      name_pattern: 't{n:02}.npy',
      log_file: 'run.log',
    };
    const { output_files } = await run('bulk_gpr_filter', {
      ...inputs,
      steps: ['subset:first_trace=1', 'last_trace=3', 'reverse'],
    });
    expect(output_files).toEqual([join(folder, 'out/t01.npy')]);
    expect((await read('out/t01.npy')).traces).toBe(3);
    expect(readFileSync(join(folder, 'run.log'), 'utf8')).toContain('reverse');
    await expect(run('bulk_gpr_filter', inputs)).rejects.toThrow('1 of 1 files failed');
  });

  it('list files in natural order', async () => {
    const { folder, run } = await survey();
    for (const name of ['a10.CSV', 'a2.csv', 'a.csvx']) writeFileSync(join(folder, name), '');
    const list = async (pattern) => (await run('list_files', { folder, pattern })).files;
    expect(await list('a?*.csv')).toEqual([join(folder, 'a2.csv'), join(folder, 'a10.CSV')]);
    const warnings = [];
    const onWarning = (message) => warnings.push(message);
    expect(await run('list_files', { folder, pattern: '*.dzt' }, { onWarning })).toEqual({
      files: [],
    });
    expect(warnings).toEqual([`${folder}: It has no *.dzt files.`]);
    expect(await list()).toEqual([join(folder, 'line.npy')]);
  });
});

it.each([
  ['dc_shift', { input_location: 'secret' }],
  ['dc_shift', { input_location: 'line.npy', header_file: 'secret' }],
  ['dc_shift', { input_raster: { factory: 'ProcessedProfile', url: 'secret' } }],
  [
    'dc_shift',
    { input_raster: { factory: 'ProcessedProfile', url: 'line.npy', gps_file: 'secret' } },
  ],
  [
    'bulk_gpr_filter',
    { gpr_files: 'line.npy', steps: 'topography:velocity=0.1,elevations=secret' },
  ],
  ['bulk_gpr_filter', { gpr_files: 'line.npy', name_pattern: 'secret.npy' }],
])('lets the host refuse a path in %s: %j', async (task, inputs) => {
  const { folder } = await survey();
  const resolveUri = (uri) => {
    if (uri.includes('secret')) throw new Error('refused');
    return resolve(folder, uri);
  };
  await expect(registry.run(task, inputs, { workingFolder: folder, resolveUri })).rejects.toThrow(
    'refused',
  );
});

it.each([
  ['read', 'line.npy'],
  ['write', 'line.bin'],
])("asks the host whether it may %s a folder's %s", async (refusedMode, name) => {
  const { folder } = await survey();
  const resolveUri = (uri, mode) => {
    if (uri.endsWith(name) && mode === refusedMode) throw new Error('refused');
    return resolve(folder, uri);
  };
  const inputs = { gpr_files: folder, output_location: folder, overwrite: true };
  await expect(
    registry.run('bulk_gpr_filter', inputs, { workingFolder: folder, resolveUri }),
  ).rejects.toThrow('refused');
  expect(readdirSync(folder)).not.toContain('line.bin');
});

it('offers the radar tasks as IDL has them', async () => {
  const task = ENVITask('Get_GPR_Distance');
  await task.Execute({ CURRENT_TRACE: 1, NUM_TRACES: 4, END_DISTANCE: 100 });
  expect(task.DISTANCE).toBe(25);
});

it('writes every task as a file that reads back, and runs', async () => {
  const again = (name) => parseDefinition(toTaskFile(registry.get(name)));
  // Reading checks every rule, which declaring a built-in task does not.
  const meaning = ({ parameters }) =>
    parameters.map((one) => ({ ...one, declaredType: undefined }));
  for (const name of registry.names()) {
    expect(meaning(again(name))).toEqual(meaning(registry.get(name)));
  }
  const { folder } = await survey();
  await registry.run(
    again('reverse'),
    { input_location: 'line.npy', output_location: 'r.npy' },
    { workingFolder: folder },
  );
  expect(readdirSync(folder)).toContain('r.npy');
});
