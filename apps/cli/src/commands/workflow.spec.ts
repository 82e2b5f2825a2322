import { writeRaster } from '@ese/types';
import { gprPath, runGpr, scratchFolder } from '@tools/testing';
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const edge = (from, source, to, target) => ({
  from,
  from_parameters: [source],
  to,
  to_parameters: [target],
});
const task = (id, task_name, static_input) => ({ id, type: 'task', task_name, static_input });

const doubling = {
  nodes: [
    { id: 'in', type: 'inputparameters', parameters: [{ name: 'values', type: 'LONG64ARRAY' }] },
    { id: 'each', type: 'iterator' },
    task('double', 'apply_variable_function', { function: 'double' }),
    { id: 'out', type: 'outputparameters' },
  ],
  edges: [
    edge('in', 'values', 'each', ''),
    edge('each', '', 'double', 'value'),
    edge('double', 'result', 'out', 'Doubled'),
  ],
};

function folderWith(files) {
  const cwd = scratchFolder();
  for (const [name, content] of Object.entries(files)) {
    writeFileSync(join(cwd, name), typeof content === 'string' ? content : JSON.stringify(content));
  }
  return { cwd, gpr: (line) => runGpr(line.split(' '), { cwd }) };
}

describe('gpr workflow', () => {
  it('exports a model that runs, by itself and as a task', async () => {
    const { cwd, gpr } = folderWith({
      'flow.json': doubling,
      'idl_number__double.js': 'export default (value) => value + value;',
    });
    expect(await gpr('workflow export flow.json -o twice.model')).toEqual({
      status: 0,
      stdout: '',
      stderr: '',
    });
    const saved = readFileSync(join(cwd, 'twice.model'), 'utf8');
    expect(saved).toMatch(/^{\n {2}"schema": "envimodel_1.0"/);
    const [direct, asTask, again] = await Promise.all([
      gpr('workflow run twice.model values=1,9007199254740993'),
      gpr('task run twice values=4'),
      gpr('workflow export flow.json -o twice.model'),
    ]);
    expect(direct.stdout).toBe('{"doubled":[2,18014398509481986]}\n');
    expect(asTask.stdout).toBe('{"doubled":[8]}\n');
    expect(again).toMatchObject({ status: 1, stderr: expect.stringContaining('--force') });
  });

  it('reports each fault with the file, and tells wrong usage from failure', async () => {
    const { gpr } = folderWith({
      'flow.json': doubling,
      'bad.json': { nodes: [task('a', 'dewoww'), task('b', 'dewow', { size: 1 })], edges: [] },
    });
    const [invalid, wrongInput, failed] = await Promise.all([
      gpr('workflow validate bad.json'),
      gpr('workflow run flow.json values=x'),
      gpr('workflow run flow.json values=1'),
    ]);
    expect(invalid.status).toBe(1);
    expect(invalid.stderr).toMatch(
      /^error: bad.json: Node "a".*dewow\?\nerror: bad.json: Node "b".*"size".*\n$/,
    );
    expect(wrongInput).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/flow.json: values.*"x"/),
    });
    expect(failed).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^error: flow.json: Node "double", iteration 0: /),
    });
  });

  it('names its own input when one is left out, and replaces outputs with --force', async () => {
    const { cwd, gpr } = folderWith({
      'line.rad': 'SAMPLES:4\nFREQUENCY:1000\n',
      'line.rd3': '12345678',
      'a.npy': '',
      'flow.json': {
        nodes: [
          { id: 'in', type: 'inputparameters', parameters: [{ name: 'line', type: 'ENVIURI' }] },
          task('turn', 'reverse', { output_location: 'a.npy' }),
        ],
        edges: [edge('in', 'line', 'turn', 'input_location')],
      },
    });
    const [unset, taken] = await Promise.all([
      gpr('workflow run flow.json'),
      gpr('workflow run flow.json line=line.rd3'),
    ]);
    expect(unset.stderr).toContain(`The workflow's input "line" sets input_location.`);
    expect(taken.stderr).toContain('a.npy: It already exists. Give --force');
    expect((await gpr('workflow run flow.json line=line.rd3 --force')).status).toBe(0);
    expect(readFileSync(join(cwd, 'a.npy'), 'latin1')).toMatch(/^.NUMPY/);
  });

  it("can be interrupted in a task's busy loop", () => {
    const { cwd } = folderWith({
      'flow.json': doubling,
      'number__double.js':
        'export default () => { process.kill(process.pid, "SIGINT"); for (;;); };',
    });
    const args = [gprPath, 'workflow', 'run', 'flow.json', 'values=1'];
    const options = { cwd, timeout: 50_000, killSignal: 'SIGKILL' };
    expect(spawnSync(process.execPath, args, options).signal).toBe('SIGINT');
  });

  it('opens a raster file, reads its properties and lists what is viewed', async () => {
    const { cwd, gpr } = folderWith({
      'flow.json': {
        nodes: [
          { id: 'file', type: 'rasterfile', uris: ['a.dat'] },
          { id: 'about', type: 'propertyextractor' },
          { id: 'view', type: 'view' },
          { id: 'out', type: 'outputparameters' },
        ],
        edges: [
          edge('file', '', 'about', 'input_object'),
          edge('file', '', 'view', 'input_raster'),
          edge('about', 'ncolumns', 'out', ''),
          edge('about', 'band_names', 'out', ''),
        ],
      },
    });
    const size = { columns: 2, rows: 1, bands: 1, dataType: 'uint8' };
    await writeRaster(join(cwd, 'a.dat'), {
      ...size,
      metadata: { 'band names': ['red'] },
      read: () => [1, 2],
    });
    expect(JSON.parse((await gpr('workflow run flow.json')).stdout)).toMatchObject({
      ncolumns: 2,
      band_names: ['red'],
      displayedValues: [{ node: 'view', value: { factory: 'URLRaster', url: join(cwd, 'a.dat') } }],
    });
  });

  it('streams radar steps into the file that gpr process writes, with none between', async () => {
    const { cwd, gpr } = folderWith({
      'line.rad': 'SAMPLES:16\nFREQUENCY:1000\nLAST TRACE:40\n',
      'flow.json': {
        nodes: [
          task('flat', 'subtract_mean_trace', { input_location: 'line.rd3', window_length: 9 }),
          task('level', 'dc_removal', { output_location: 'a.npy' }),
        ],
        edges: [edge('flat', 'output_raster', 'level', 'input_raster')],
      },
    });
    writeFileSync(
      join(cwd, 'line.rd3'),
      Int16Array.from({ length: 640 }, (_, i) => (i * i) % 97),
    );
    const before = readdirSync(cwd);
    expect(await gpr('workflow run flow.json')).toMatchObject({ status: 0, stdout: '{}\n' });
    expect(readdirSync(cwd).filter((name) => !before.includes(name))).toEqual([
      'a.npy',
      'a.npy.gpr.json',
    ]);
    await gpr('process line.rd3 -s subtract-mean-trace:window-length=9 -s dc-removal -o b.npy');
    expect(readFileSync(join(cwd, 'a.npy'))).toEqual(readFileSync(join(cwd, 'b.npy')));
  });
});
