import { Job as EsriJob, request } from '@esri/arcgis-rest-request';
import { createRequire } from 'node:module';
import { startTestServer, until, type TestServer } from '../../test/test-server';

/** One published client, as far as the tests need it. */
interface Client {
  submit(service: string, task: string, inputs?: object): Promise<Submitted>;
  attach(task: string, id: number): Submitted;
}

interface Submitted {
  id: number;
  /** Resolves to the outputs by name, or rejects with the reason as text. */
  wait(): Promise<Record<string, unknown>>;
  onProgress(listener: (percent: number, message: string) => void): void;
  cancel(): Promise<unknown>;
}

let server: TestServer;
let v1, v3;

beforeAll(async () => {
  server = await startTestServer();
  // Version 1 was built for browsers.
  const require = createRequire(import.meta.url);
  Object.assign(globalThis, {
    self: globalThis,
    XMLHttpRequest: require('xhr2'),
    EventSource: require('eventsource'),
    document: { createElement: () => ({}) },
  });
  const gsf1 = require('gsf1');
  Reflect.deleteProperty(globalThis, 'document');
  const at = { address: '127.0.0.1', port: server.port };
  v1 = gsf1.server(at);
  v3 = require('gsf3/dist/GSF-node.js').client(at);
  await until(() => v1._events.readyState === 1 && v3._events.readyState === 1);
});

afterAll(() => {
  v1._events.close();
  v3._events.close();
});

const mapValues = (object, pick) =>
  Object.fromEntries(Object.entries(object).map(([name, value]) => [name, pick(value)]));

const gsfJob = (job, progressEvent: string, pick): Submitted => ({
  id: job.jobId,
  wait: async () => mapValues(await job.wait(), pick),
  onProgress: (listener) =>
    job.on(progressEvent, ({ progress, message }) => listener(progress, message)),
  cancel: () => job.cancel(false),
});
const v1Job = (job) => gsfJob(job, 'Progress', (value) => value);
const v3Job = (job) => gsfJob(job, 'JobProgress', ({ best }) => best);

const esriJob = (job: EsriJob): Submitted => {
  job.startEventMonitoring(20);
  const results = () => job.getAllResults().finally(() => job.stopEventMonitoring());
  return {
    id: Number(job.id),
    wait: () =>
      results().then(
        (all) => mapValues(all, ({ value }) => value),
        // While a job is still being cancelled, the client has no reason to give.
        ({ jobInfo }) =>
          Promise.reject(`${jobInfo.status}: ${jobInfo.messages.at(-1).description}`),
      ),
    onProgress: (listener) =>
      job.on('Executing', ({ progress }) => listener(progress!.percent!, progress!.message!)),
    cancel: () => job.cancelJob(),
  };
};
const taskUrl = (service: string, task: string) => `${server.url}/ese/services/${service}/${task}`;

const clients: Record<string, Client> = {
  'gsf-js-client-sdk 1': {
    submit: async (service, task, parameters = {}) =>
      v1Job(await v1.service(service).task(task).submit({ parameters })),
    attach: (_, id) => v1Job(v1.job(id)),
  },
  'gsf-js-client-sdk 3': {
    submit: async (service, task, inputParameters = {}) =>
      v3Job(await v3.service(service).task(task).submit({ inputParameters })),
    attach: (_, id) => v3Job(v3.job(id)),
  },
  'arcgis-rest-request': {
    submit: async (service, task, params = {}) =>
      esriJob(await EsriJob.submitJob({ url: taskUrl(service, task), params })),
    attach: (task, id) => esriJob(new EsriJob({ url: taskUrl('IDL', task), id: String(id) })),
  },
};

describe.each(Object.entries(clients))('%s', (name, client) => {
  const run = async (...request: Parameters<Client['submit']>) =>
    (await client.submit(...request)).wait();

  it('gets results', async () => {
    expect(await run('AsyncService', 'ese_addition', { a: 1, b: 2 })).toEqual({ result: 3 });
    expect(await run('IDL', 'nothing')).toEqual({});
    expect(await run('IDL', 'mixed')).toEqual({ n: 7, x: 0.5, words: ['a', 'b'], ok: true });
    const inputs = { text: '007', flag: true, list: [1, 2.5] };
    expect(await run('IDL', 'echo', inputs)).toEqual({ all: inputs });
  });

  it('follows progress', async () => {
    await server.submit('wait', { gate: `${name} first` });
    const job = await client.submit('IDL', 'wait', { gate: name });
    const reports: string[] = [];
    job.onProgress((percent, message) => reports.push(`${percent} ${message}`));
    const outputs = job.wait();
    server.openGate(`${name} first`);
    await until(() => reports.includes('40 At the gate'));
    server.openGate(name);
    expect(await outputs).toEqual({ passed: name });
  });

  it('hears of failure', async () => {
    await expect(run('IDL', 'fail')).rejects.toMatch('No snow <b>here</b>.');
    await expect(run('IDL', 'exit')).rejects.toMatch('The worker exited');
    const refusal = await run('AsyncService', 'ese_addition', { a: 1 }).catch(String);
    expect(refusal).toMatch('b is required');
  });

  it('cancels a task that never ends', async () => {
    const job = await client.submit('IDL', 'spin');
    const ending = job.wait().catch(String);
    await server.underWay(job.id);
    await job.cancel();
    expect(await ending).toMatch(/cancel/i);
  });

  it('returns when it starts waiting after the end, also a second time', async () => {
    const { jobId } = await server.run('mixed');
    await server.get(`/jobs/${jobId}`);
    expect(await client.attach('mixed', jobId).wait()).toMatchObject({ n: 7 });
    expect(await client.attach('mixed', jobId).wait()).toMatchObject({ n: 7 });
  });
});

it('shows version 1 the catalog and the jobs', async () => {
  expect((await v1.services()).map(({ name }) => name)).toContain('GPR');
  const service = v1.service('AsyncService');
  expect(await service.info()).toMatchObject({ name: 'AsyncService', tasks: ['ese_addition'] });
  const [listed] = await service.taskInfoList();
  expect(listed.parameters.c).toMatchObject({ dataType: 'DOUBLE', parameterType: 'optional' });
  expect(await service.task('ese_addition').info()).toEqual(listed);
  expect((await v1.jobs({ limit: 2, offset: 1 })).map(({ jobId }) => jobId)).toEqual([2, 3]);
});

it('shows version 3 the catalog and the jobs', async () => {
  expect((await v3.services()).map(({ name }) => name)).toContain('GPR');
  const service = v3.service('AsyncService');
  expect(await service.info()).toMatchObject({ name: 'AsyncService' });
  const [listed] = await service.taskInfoList();
  expect(listed.inputParameters.map(({ name, required }) => [name, required])).toEqual([
    ['a', true],
    ['b', true],
    ['c', false],
  ]);
  expect(await service.task('ese_addition').info()).toEqual(listed);
  expect(await v3.jobInfoList({ limit: 1, status: 'Failed' })).toMatchObject([
    { taskName: 'fail' },
  ]);
});

it("shows Esri's client the catalog", async () => {
  expect(await request(`${server.url}/ese/services/AsyncService`)).toMatchObject({
    tasks: ['ese_addition'],
  });
  expect((await request(taskUrl('AsyncService', 'ese_addition'))).parameters).toHaveLength(4);
});

it('lets a version 3 listener look at each job it hears of, without an endless echo', async () => {
  const { jobId } = await server.run('nothing');
  let looks = 0;
  let settled = 0;
  v3.on('JobCompleted', async (event) => {
    if (event.jobId !== jobId) return;
    looks++;
    await v3.job(jobId).info();
    // A later job's events show that any echo of this one has come.
    await (await clients['gsf-js-client-sdk 3']!.submit('IDL', 'nothing')).wait();
    settled++;
  });
  await v3.job(jobId).info();
  await until(() => looks > 0 && settled === looks);
  expect(looks).toBeLessThan(10);
});
