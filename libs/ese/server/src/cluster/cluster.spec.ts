import { describeWithProgram, gprPath, runGpr, scratchFolder, serveHttp } from '@tools/testing';
import type { RedisServer } from '@tools/testing/redis';
import { existsSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import {
  fetchNpy,
  newGate,
  reversedProfile,
  startRedis,
  startTestNode,
  workFolderWithTasks,
  writeProfile,
  type TestNode,
} from '../../test/test-cluster';
import { startTestServer, until, type TestServer } from '../../test/test-server';
import { loadConfig, startNode } from '../index';

const password = 'firn&névé';

describeWithProgram('redis-server', 'a cluster', () => {
  let redis: RedisServer;
  let queue: string;
  let master: TestServer;
  /** One that shares the work folder, and one that does not. */
  let near: TestNode;
  let far: TestNode;

  const startNear = () => startTestNode(queue, { name: 'near', workFolder: master.workFolder });
  const startFar = () => startTestNode(queue, { name: 'far' });
  const nodeOf = async (id: number) => (await master.get(`/jobs/${id}`)).nodeInfo.nodeAddress;
  const nodeNames = async () =>
    (await master.get('/ese/admin/api/nodes')).nodes.slice(1).map(({ name }) => name);
  const valuesOf = ({ results, jobErrorMessage }) =>
    jobErrorMessage || results.map(({ value }) => value);

  /** Starts a job on the given one of the two nodes, while the other is kept busy. */
  async function startOn(node: TestNode, submit: () => Promise<number>) {
    const gates = [newGate(), newGate()];
    const ids = await Promise.all(
      gates.map(({ path }) => master.submit('gated_once', { gate: path })),
    );
    await Promise.all(gates.map((gate) => gate.reachedBy(1)));
    if ((await nodeOf(ids[0]!)) !== node.name) gates.reverse();
    const id = await submit();
    gates[0]!.open();
    await until(
      () => master.job(id),
      ({ jobStatus }) => jobStatus !== 'esriJobSubmitted',
    );
    gates[1]!.open();
    return id;
  }

  /** A bulk job whose first file never comes until `release`, so that its worker is held up. */
  async function heldUpBulk(output_location: string) {
    const source = scratchFolder();
    writeProfile(source, 'slow', 0);
    let release!: () => void;
    const released = new Promise<void>((resolve) => (release = resolve));
    const url = await serveHttp(async ({ url: path }, response) => {
      await released;
      const file = join(source, basename(path!));
      if (existsSync(file)) response.end(readFileSync(file));
      else response.writeHead(404).end();
    });
    const gpr_files = [`${url}/slow.rd3`, 'a.rd3', 'b.rd3'];
    const inputs = { gpr_files, steps: ['reverse'], name_pattern: '{n}.npy', output_location };
    return { release, submit: () => master.submit('bulk_gpr_filter', inputs, 'GPR') };
  }

  async function expectBulkResults(id: number) {
    const outputs = valuesOf(await master.ended(id));
    expect(outputs).toEqual([expect.any(Array)]);
    expect(await Promise.all(outputs[0].map(fetchNpy))).toEqual([0, 10, 20].map(reversedProfile));
  }

  beforeAll(async () => {
    redis = await startRedis(['--requirepass', password]);
    queue = redis.url.replace('//', `//:${encodeURIComponent(password)}@`);
    master = await startTestServer({
      workFolder: workFolderWithTasks(),
      workers: 0,
      args: ['--queue', queue],
      config: 'node_routes = Big\nallowed_fetch_hosts = 127.0.0.1',
    });
    writeProfile(master.dataFolder, 'a', 10);
    writeProfile(master.dataFolder, 'b', 20);
    [near, far] = [await startNear(), await startFar()];
  });

  it.each(['near', 'far'])("spreads a loop that starts on the node '%s'", async (name) => {
    const gate = newGate();
    const inputs = { numbers: [1, 2, 3, 4], gate: gate.path };
    const id = await startOn(name === 'near' ? near : far, () =>
      master.submit('doubling', inputs, 'GPR'),
    );
    expect(new Set(await gate.reachedBy(2)).size).toBe(2);
    gate.open();
    expect(valuesOf(await master.ended(id))).toEqual([[2, 4, 6, 8], 20]);
    expect(gate.arrivals()).toHaveLength(4);
  });

  it('stops the parts of a loop on every node, when one fails or the job is cancelled', async () => {
    const gate = newGate();
    const id = await master.submit('doubling', { numbers: [1, 2], gate: gate.path }, 'GPR');
    await gate.reachedBy(2);
    await master.call('DELETE', `/ese/jobs/${id}`);
    expect(valuesOf(await master.ended(id))).toBe('The job was cancelled.');
    // It takes both workers, so neither is still at the first gate.
    const second = newGate();
    const inputs = { numbers: [1, 2, -3], gate: second.path };
    const failing = await master.submit('doubling', inputs, 'GPR');
    await second.reachedBy(2);
    second.open();
    expect(valuesOf(await master.ended(failing))).toBe(
      'doubling: Node "double", iteration 2: gated_again: No negatives.',
    );
  });

  it('gives a route only to the nodes that ask for it, and lets one leave after its job', async () => {
    const gate = newGate();
    const { json } = await master.call('POST', '/jobs', {
      ...{ serviceName: 'IDL', taskName: 'gated_once', jobOptions: { route: 'big' } },
      inputParameters: { n: 3, gate: gate.path },
    });
    await master.run('nothing');
    const big = await startTestNode(queue, { name: 'far', args: ['--route', 'BIG'] });
    await gate.reachedBy(1);
    expect([await nodeOf(json.jobId), await nodeNames()]).toEqual([
      'far-2',
      ['near', 'far', 'far-2'],
    ]);
    const exited = big.stop('SIGTERM');
    await until(() => big.stderr().includes('Leaving'));
    gate.open();
    expect(valuesOf(await master.ended(json.jobId))[0]).toBe(6);
    expect([await exited, await nodeNames()]).toEqual([0, ['near', 'far']]);
  });

  it('refuses a node of another version or route, and logs that', async () => {
    const config = await loadConfig({ defaultWorkFolder: scratchFolder(), version: '0.0.1' });
    await expect(startNode({ config, queue, workerScript: gprPath, name: 'old' })).rejects.toThrow(
      /refuses node old: it has version 0\.0\.1, and the master has \d/,
    );
    expect((await master.get('/ese/admin/api/log')).text).toMatch('refuses node old');
    await expect(startTestNode(queue, { args: ['--route', 'small'] })).rejects.toThrow(
      /error: .*no route "small".*node_routes/,
    );
  });

  it('names a bad URL, a wrong password or a second master, and never the password', async () => {
    const serve = ['serve', '--port', '0', '--work-dir', scratchFolder(), '--queue'];
    const [bad, wrong, second] = await Promise.all([
      runGpr(['worker', '--queue', 'http://127.0.0.1:1']),
      runGpr(['worker', '--queue', redis.url.replace('//', '//:hush@')]),
      runGpr([...serve, queue]),
    ]);
    expect([bad.status, wrong.status, second.status]).toEqual([2, 1, 1]);
    expect(bad.stderr).toMatch('such as redis://');
    expect(wrong.stderr).toMatch(`error: Cannot use Redis at ${redis.url}: WRONGPASS`);
    expect(second.stderr).toMatch(`error: Another server uses ${redis.url}.`);
  });

  it("keeps the nodes' routes from clients", async () => {
    const path = '/ese/cluster/tasksRoot/gated.mjs';
    expect((await master.call('GET', path)).status).toBe(401);
    const admitted = (url: string) => master.call('GET', url, undefined, master.adminToken);
    expect((await admitted(path)).status).toBe(200);
    expect((await admitted('/ese/cluster/tasksRoot/..%2Fbin%2Fadmin.token')).status).toBe(404);
  });

  it('accepts jobs while Redis is down, or answers 503, and loses none', async () => {
    const gate = newGate();
    const running = await master.submit('gated_once', { n: 1, gate: gate.path });
    await gate.reachedBy(1);
    await redis.kill();
    gate.open();
    const execute = () =>
      master.call('GET', '/ese/services/SyncService/ese_addition/execute?a=1&b=2');
    const waiting = await master.submit('gated_once', { n: 2 });
    expect((await execute()).json.error).toMatchObject({ code: 503 });
    await redis.restart();
    expect(valuesOf(await master.ended(running))[0]).toBe(2);
    expect(valuesOf(await master.ended(waiting))[0]).toBe(4);
    expect([(await execute()).status, gate.arrivals().length]).toEqual([200, 1]);
  });

  it("spreads a bulk job, and finishes it in the data folder after the job's node died", async () => {
    const { submit, release } = await heldUpBulk('ese/data/season');
    const id = await startOn(near, submit);
    // The job's own worker is held up by the first file, so these are the other node's work.
    await until(() => ['2', '3'].every((n) => existsSync(`${master.dataFolder}/season/${n}.npy`)));
    await near.stop();
    release();
    await expectBulkResults(id);
    expect([await nodeOf(id), await nodeNames()]).toEqual(['far', ['far']]);
  });

  it("runs a dead node's part again, and fails its job that is not repeatable", async () => {
    const [loopGate, jobGate] = [newGate(), newGate()];
    const loop = await master.submit('doubling', { numbers: [1, 2], gate: loopGate.path }, 'GPR');
    await loopGate.reachedBy(1);
    const doomed = await startTestNode(queue, { name: 'doomed', workers: 2 });
    const job = await master.submit('gated_once', { gate: jobGate.path });
    await Promise.all([loopGate.reachedBy(2), jobGate.reachedBy(1)]);
    await doomed.stop();
    loopGate.open();
    expect(valuesOf(await master.ended(job))).toBe(
      'Node doomed went down while the job was running.',
    );
    expect(valuesOf(await master.ended(loop))).toEqual([[2, 4], 6]);
    expect([loopGate.arrivals().length, jobGate.arrivals().length]).toEqual([3, 1]);
  });
});
