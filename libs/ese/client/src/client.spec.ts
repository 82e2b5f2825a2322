import { gprPath, runGpr, scratchFolder, serveFolder } from '@tools/testing';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { startTestServer, until, type TestServer } from '../../server/test/test-server';
import { EseClient } from './index';

const token = 'let-me-in';
const folder = scratchFolder();
const steps = ['subtract-mean-trace:window-length=5', 'dc-removal'];
let server: TestServer;
let client: EseClient;
let archive: Awaited<ReturnType<typeof serveFolder>>;

beforeAll(async () => {
  const samples = Int16Array.from({ length: 64 * 40 }, (_, i) => 1000 * Math.sin(i / 3) + (i % 97));
  writeFileSync(join(folder, 'line.rd3'), samples);
  writeFileSync(join(folder, 'line.rad'), 'SAMPLES:64\r\nFREQUENCY:2000\r\nTIMEWINDOW:32\r\n');
  await runGpr(
    ['process', 'line.rd3', ...steps.flatMap((step) => ['-s', step]), '-o', 'local.bin'],
    { cwd: folder },
  );
  archive = await serveFolder(folder);
  server = await startTestServer({
    token,
    config: `allowed_fetch_hosts = ${new URL(archive.origin).host}`,
  });
  client = new EseClient(server.url, { token });
});

const bytesOf = (...path: string[]) => readFileSync(join(folder, ...path));

describe('the client', () => {
  it('reads the catalog, and keeps 64-bit integers', async () => {
    expect((await client.tasks('GPR')).map(({ name }) => name)).toContain('dc_removal');
    const big = 2n ** 64n - 1n;
    expect((await client.run('IDL', 'echo', { big })).outputs).toEqual({ all: { big } });
  });

  it('uploads a profile, filters it, and downloads the result and its figure', async () => {
    const [profile] = await client.upload(
      ['line.rd3', 'line.rad'].map((name) => join(folder, name)),
    );
    const percents: number[] = [];
    const flat = await client.run(
      'GPR',
      'subtract_mean_trace',
      { input_location: profile!.url, window_length: 5 },
      { onProgress: (percent) => percents.push(percent) },
    );
    const clean = await client.run('GPR', 'dc_removal', {
      input_raster: flat.outputs.output_raster,
      output_location: 'clean.bin',
    });
    const figure = await client.run('GPR', 'render_profile', {
      input_location: clean.outputs.output_file,
    });
    await client.downloadJobFiles(clean.id, join(folder, 'journey'));
    await client.download(figure.outputs.output_file as string, join(folder, 'figure.png'));

    expect(percents.at(-1)).toBe(100);
    expect(readdirSync(join(folder, 'journey'))).toEqual([
      'clean.bin',
      'clean.bin.gpr.json',
      'clean.hdr',
    ]);
    expect(bytesOf('journey/clean.bin')).toEqual(bytesOf('local.bin'));
    expect(bytesOf('figure.png').toString('latin1', 1, 4)).toBe('PNG');
    await expect(client.downloadJobFiles(clean.id, join(folder, 'journey'))).rejects.toThrow(
      'clean.bin exists',
    );
  });

  it('has a profile on an allowed host filtered', async () => {
    const gpr_files = [new URL('line.rd3', `${archive.origin}/`).href];
    const { outputs } = await client.run('GPR', 'bulk_gpr_filter', { gpr_files, steps });
    await client.download((outputs.output_files as string[])[0]!, join(folder, 'fetched.bin'));
    expect(bytesOf('fetched.bin')).toEqual(bytesOf('local.bin'));
  });

  it('runs the supplied workflow on an uploaded folder', async () => {
    writeFileSync(join(folder, 'line.csv'), 'trace,sample\n0,20\n1,20\n');
    const [{ url }] = await client.upload(
      ['line.rd3', 'line.rad', 'line.csv'].map((name) => join(folder, name)),
    );
    const inputs = { folder: new URL('.', url).href, density: 0.4, velocity: 0.2 };
    const { outputs } = await client.run('GPR', 'water_equivalent', inputs);
    // Sample 20 is at 10 ns, two-way.
    expect(outputs).toMatchObject({ mean_depth_meters: 1, mean_swe_gcm2: 40 });
  });

  it('opens no file outside the data for a profile, its header or a step', async () => {
    const [profile] = await client.upload(
      ['line.rd3', 'line.rad'].map((name) => join(folder, name)),
    );
    const outside = join(folder, 'line.rad');
    const topography = { step: 'topography', parameters: { velocity: 0.1, elevations: outside } };
    for (const inputs of [
      { input_location: profile!.url, header_file: outside },
      { input_raster: { factory: 'URLRaster', url: outside } },
      { input_raster: { factory: 'ProcessedProfile', url: profile!.url, steps: [topography] } },
    ]) {
      await expect(client.run('GPR', 'dc_removal', inputs)).rejects.toThrow(
        /is outside the server|elevations must/,
      );
    }
  });

  it('cancels a job when its signal aborts', async () => {
    const stop = new AbortController();
    const options = { signal: stop.signal, onProgress: () => stop.abort() };
    await expect(client.run('IDL', 'spin', {}, options)).rejects.toMatchObject({
      name: 'AbortError',
    });
    const [{ jobId }] = await server.get('/ese/jobs?reverse=true&limit=1');
    await expect(client.wait(jobId)).rejects.toMatchObject({
      code: 'job-failed',
      message: 'The job was cancelled.',
    });
  });

  it("gives the server's reasons", async () => {
    await expect(client.submit('IDL', 'echo', { flag: 2 })).rejects.toMatchObject({
      code: 'bad-parameter',
    });
    await expect(new EseClient(server.url).services()).rejects.toMatchObject({
      code: 'refused',
      status: 401,
    });
  });
});

describe('gpr task run --server', () => {
  const env = { GPR_TOKEN: token };
  const run = (...args: string[]) =>
    runGpr(['task', 'run', ...args, '--server', server.url], { cwd: folder, env });

  it('uploads local files with their headers, and downloads what the job wrote', async () => {
    const inputs = ['gpr_files=line.rd3', `steps=${JSON.stringify(steps)}`, 'output_location=out'];
    const { stdout, stderr } = await run('bulk_gpr_filter', ...inputs, '--download', 'fetched');
    expect(stderr).toBe('');
    expect(JSON.parse(stdout).output_files).toEqual([
      expect.stringMatching(/^http:.*\/out\/line\.bin$/),
    ]);
    expect(bytesOf('fetched/out/line.bin')).toEqual(bytesOf('local.bin'));
  });

  it('uploads the file under a virtual raster, and writes into a new subfolder', async () => {
    const raster = {
      factory: 'SubsetRaster',
      sub_rect: [0, 0, 9, 63],
      input_raster: { FACTORY: 'URLRaster', URL: 'line.rd3' },
    };
    const inputs = [`input_raster=${JSON.stringify(raster)}`, 'output_location=cut/ten.bin'];
    const { stderr } = await run('convert_profile', ...inputs, '--download', 'virtual');
    expect(stderr).toBe('');
    expect(bytesOf('virtual/cut/ten.bin')).toHaveLength(10 * 64 * 4);
  });

  it("prints the task's warnings, which Esri's clients get too", async () => {
    writeFileSync(join(folder, 'short.rd3'), bytesOf('line.rd3'));
    writeFileSync(join(folder, 'short.rad'), `${bytesOf('line.rad').toString()}LAST TRACE:77\r\n`);
    const { status, stderr } = await run('dc_removal', 'input_location=short.rd3');
    expect([status, stderr]).toEqual([
      0,
      expect.stringMatching(/^warning: .*short\.rd3: .*77.*\n$/),
    ]);
    const [{ jobId }] = await server.get('/ese/jobs?reverse=true&limit=1');
    const { messages } = await server.get(`/ese/services/GPR/dc_removal/jobs/${jobId}`);
    expect(messages.at(-1)).toEqual({
      type: 'esriJobMessageTypeWarning',
      description: stderr.slice('warning: '.length, -1),
    });
  });

  it.each([
    [0, ['SyncService/ese_addition', 'a=1', 'b=2'], '{"result":3}'],
    [1, ['fail'], 'No snow'],
    [2, ['ese_addition', 'a=1'], 'b is required'],
    [2, ['ese_adition'], 'Did you mean ese_addition?'],
  ])('exits with %i for %j', async (expected, args, words) => {
    const { status, stdout, stderr } = await run(...args);
    expect([status, stdout + stderr]).toEqual([expected, expect.stringContaining(words)]);
  });

  it('cancels the job on Ctrl+C', async () => {
    const child = spawn(process.execPath, [
      gprPath,
      'task',
      'run',
      'spin',
      '--server',
      server.url,
      '--token',
      token,
    ]);
    const exited = once(child, 'exit');
    const [{ jobId }] = await until(
      () => server.get('/ese/jobs?status=Started'),
      (jobs) => jobs.length > 0,
    );
    child.kill('SIGINT');
    expect(await exited).toEqual([130, null]);
    expect((await server.ended(jobId)).jobErrorMessage).toBe('The job was cancelled.');
  });
});

it('waits through a restart of the server', async () => {
  const { jobId } = await server.underWay(
    await client.submit('IDL', 'wait_again', { gate: 'restart' }),
  );
  const outputs = client.wait(jobId);
  const { workFolder, port } = server;
  await server.stop('SIGKILL');
  server.openGate('restart');
  server = await startTestServer({ workFolder, token, args: ['--port', String(port)] });
  expect(await outputs).toEqual({ passed: 'restart' });
});
