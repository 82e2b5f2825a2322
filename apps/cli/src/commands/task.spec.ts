import { gprPath, runGpr, scratchFolder, workspaceRoot } from '@tools/testing';
import { spawnSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { writeSnowLine } from './test/snow-line';

const example = (name) => join(workspaceRoot, 'examples', name);

/** A folder with a task `t` that has this routine and these parameters. */
function folderWith(routine, parameters = []) {
  const cwd = scratchFolder();
  const head = {
    name: 't',
    schema: 'idltask_1.2',
    base_class: 'IDLTaskFromProcedure',
    routine: 't',
  };
  writeFileSync(join(cwd, 't.task'), JSON.stringify({ ...head, parameters }));
  writeFileSync(join(cwd, 't.js'), `export default ${routine}`);
  return cwd;
}

describe('the examples', () => {
  it('add', async () => {
    const args = ['task', 'run', 'addition', 'b=8', '--input', '{"A":2,"B":2}'];
    expect(await runGpr(args, { cwd: example('addition') })).toEqual({
      status: 0,
      stdout: '{"c":10}\n',
      stderr: '',
    });
  });

  it('rename keywords', async () => {
    const cwd = scratchFolder();
    // The start of a PNG file of 640 × 480 pixels with a palette.
    writeFileSync(
      join(cwd, 'a.png'),
      '89504e470d0a1a0a0000000d4948445200000280000001e00803',
      'hex',
    );
    const env = { IDL_PATH: `+${join(workspaceRoot, 'examples')}` };
    const { stdout } = await runGpr(['task', 'run', 'myqueryimage', 'filename=a.png'], {
      cwd,
      env,
    });
    expect(JSON.parse(stdout)).toEqual({
      supported: true,
      channels: 1,
      dimensions: [640, 480],
      palette_exists: true,
      format: 'PNG',
    });
  });

  it('define a task in TypeScript, in a folder with no packages', async () => {
    const cwd = scratchFolder();
    cpSync(example('typed-task'), cwd, { recursive: true });
    const { stdout } = await runGpr(
      ['task', 'run', 'travel_time', 'depths=1,2', 'depths=3', 'velocity=0.25'],
      { cwd },
    );
    expect(stdout).toBe('{"times":[8,16,24]}\n');
  });
});

describe('gpr task', () => {
  it('reports wrong inputs together, as wrong usage', async () => {
    const { status, stderr } = await runGpr(['task', 'run', 'addition', 'a=2.5'], {
      cwd: example('addition'),
    });
    expect([status, stderr]).toEqual([
      2,
      'error: addition: A must be a whole number (test_exact), but got 2.5. B is required.\n',
    ]);
  });

  it('lists and validates around a bad file', async () => {
    const cwd = folderWith('() => {}');
    writeFileSync(join(cwd, 'bad.task'), '{\n  "name": "bad",\n}');
    const listed = await runGpr(['task', 'list'], { cwd });
    expect(listed).toMatchObject({ status: 0, stdout: expect.stringMatching(/^t$/m) });
    expect(listed.stderr).toContain('bad.task: line 3, column 1');
    const checked = await runGpr(['task', 'validate', 'bad.task', 't.task'], { cwd });
    expect(checked).toMatchObject({ status: 1, stdout: 't.task: valid\n' });
  });

  it('shows a task, and writes it out', async () => {
    const cwd = scratchFolder();
    expect((await runGpr(['task', 'show', 'dc-removal'])).stdout).toMatch(
      /start_sample .*default "65%"/,
    );
    await runGpr(['task', 'export', 'dc_removal', '-o', 'copy.task'], { cwd });
    const shown = JSON.parse(
      (await runGpr(['task', 'show', 'copy.task', '--json'], { cwd })).stdout,
    );
    expect(shown).toEqual(JSON.parse(readFileSync(join(cwd, 'copy.task'), 'utf8')));
    expect(shown.parameters).toContainEqual(
      expect.objectContaining({ name: 'output_raster', direction: 'output' }),
    );
  });

  it.each([
    ['ends its own process', '() => process.exit(0)', 'error: t ended without finishing.\n'],
    ['waits for nothing', '() => new Promise(() => {})', 'error: t ended without finishing.\n'],
    [
      'throws later',
      '() => new Promise(() => setTimeout(() => { throw Error("late"); }))',
      'error: t: late\n',
    ],
  ])('fails a task that %s', async (_, routine, stderr) => {
    expect(await runGpr(['task', 'run', 't'], { cwd: folderWith(routine) })).toEqual({
      status: 1,
      stdout: '',
      stderr,
    });
  });

  it.each([
    ['JavaScript', '(inputs) => {\n\n  return inputs.a.b;\n}'],
    ['bundled code', '(inputs) => {\n  require("node:fs");\n  return inputs.a.b;\n}'],
    ['code that reads its location', '(inputs) => {\n\n  return inputs.a[__dirname];\n}'],
  ])('gives the line of a slip in %s', async (_, routine) => {
    const { stderr } = await runGpr(['task', 'run', 't'], { cwd: folderWith(routine) });
    expect(stderr).toMatch(/^error: t: Cannot read .* \(t\.js, line 3\)\n$/);
  });

  it('takes a name that ends in .json for a file', async () => {
    const cwd = folderWith('() => 7', [{ name: 'X', type: 'INT', direction: 'output' }]);
    renameSync(join(cwd, 't.task'), join(cwd, 'other.json'));
    expect((await runGpr(['task', 'run', 'other.json'], { cwd })).stdout).toBe('{"x":7}\n');
  });

  it('ends though a timer is left running, and deletes temporary files', async () => {
    const routine =
      '({ F }) => { require("fs").writeFileSync(F + "/x", ""); setInterval(() => {}, 1000); }';
    const cwd = folderWith(routine, [
      { name: 'F', type: 'ENVIURI', is_directory: true, is_temporary: true },
    ]);
    expect(await runGpr(['task', 'run', 't'], { cwd })).toMatchObject({
      status: 0,
      stdout: '{}\n',
    });
    expect(readdirSync(cwd)).toEqual(['t.js', 't.task']);
  });

  it("lets a routine open its host's tasks as IDL would", async () => {
    const routine = `async () => {
      const task = require('@tasks/registry').ENVITask('get_gpr_distance');
      await task.Execute({ current_trace: 1, num_traces: 4, end_distance: 100 });
      return task.distance;
    }`;
    const cwd = folderWith(routine, [{ name: 'X', type: 'DOUBLE', direction: 'output' }]);
    expect((await runGpr(['task', 'run', 't'], { cwd })).stdout).toBe('{"x":25}\n');
  });

  it('says when a built-in task hides a file, and replaces an output with --force', async () => {
    const cwd = scratchFolder();
    writeSnowLine(cwd, 'line', { timeOf: () => 10 });
    for (const name of ['reverse.task', 'out.npy']) writeFileSync(join(cwd, name), '');
    const args = 'task run reverse input_location=line.rd3 output_location=out.npy --force';
    expect(await runGpr(args.split(' '), { cwd })).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/^warning: .*reverse.task: the built-in task reverse hides it/),
    });
  });

  it('can be interrupted in a busy loop', () => {
    const cwd = folderWith('() => { process.kill(process.pid, "SIGINT"); for (;;); }');
    const options = { cwd, timeout: 50_000, killSignal: 'SIGKILL' };
    expect(spawnSync(process.execPath, [gprPath, 'task', 'run', 't'], options).signal).toBe(
      'SIGINT',
    );
  });
});

describe('gpr engine', () => {
  it('prints only the outputs, with every digit, under its own name too', () => {
    const cwd = folderWith('({ n }) => { console.log("chatter"); return n + 1n; }', [
      { name: 'N', type: 'ULONG64' },
      { name: 'Next', type: 'ULONG64', direction: 'output' },
    ]);
    const input = '{"taskName":"t.task","inputParameters":{"n":18446744073709551614}}';
    const engine = join(dirname(gprPath), 'gpr-taskengine.cjs');
    const args = [engine, 'IDL', '--compile --license-timeout -1'];
    expect(spawnSync(process.execPath, args, { cwd, input, encoding: 'utf8' })).toMatchObject({
      status: 0,
      stdout: '{"outputParameters":{"Next":18446744073709551615}}\n',
      stderr: 'chatter\n',
    });
  });

  it.each([
    ['IDL', '{"taskName":"absent"}', /^No task matches/],
    ['ENVI', '{"taskName":', /^Standard input: line 1, column 13/],
    ['ENVI', '[]', /expected \{"taskName"/],
    ['ENVI', '{"taskName":"QueryAllTasks","inputs":{}}', /"inputs" .* "inputParameters"\?/],
    ['MATLAB', '', /Unknown engine/],
  ])('as %s refuses %s', async (engine, input, message) => {
    const { status, stdout, stderr } = await runGpr(['engine', engine], { input });
    expect([status > 0, stdout, stderr]).toEqual([true, '', expect.stringMatching(message)]);
  });
});
