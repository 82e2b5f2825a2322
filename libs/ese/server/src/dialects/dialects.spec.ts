import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { startTestServer, until, type TestServer } from '../../test/test-server';

let server: TestServer;
const sync = '/ese/services/SyncService/ese_addition';
const async = '/ese/services/AsyncService/ese_addition';

beforeAll(async () => {
  server = await startTestServer();
});

async function echo(query: string, body?: unknown) {
  const { json } = await server.call('POST', `/ese/services/IDL/echo/submitJob?${query}`, body);
  await server.ended(json.jobId);
  const { text } = await server.call(
    'GET',
    `/ese/services/IDL/echo/jobs/${json.jobId}/results/ALL`,
  );
  return /"value":(.*)}$/.exec(text)![1];
}

describe('the ESE dialect', () => {
  it('lists the supplied services', async () => {
    const { services, folders } = await server.get('/ese/services');
    expect(services.map(({ name }) => name)).toEqual([
      'AsyncService',
      'SyncService',
      'IDL',
      'ENVI',
      'GPR',
    ]);
    expect(folders).toEqual([]);
    expect((await server.get('/ese/services/envi/')).tasks).toContain('QueryTaskCatalog');
  });

  it('describes a task', async () => {
    const { parameters } = await server.get('/ese/services/IDL/echo');
    expect(parameters[3]).toEqual({
      name: 'list',
      displayName: 'list',
      description: '',
      dataType: 'DOUBLE[*]',
      direction: 'INPUT',
      parameterType: 'optional',
    });
  });

  it('executes', async () => {
    const job = await server.get(`${sync}/execute?B=2&a=1`);
    expect(job).toEqual({
      jobId: expect.any(Number),
      jobStatus: 'esriJobSucceeded',
      jobStatusURL: `ese/jobs/${job.jobId}/status`,
      jobProgress: 100,
      jobProgressMessage: '',
      jobErrorMessage: '',
      jobRoute: 'default',
      taskName: 'ese_addition',
      serviceName: 'SyncService',
      inputs: { a: 1, b: 2 },
      results: [{ name: 'result', paramName: 'result', dataType: 'double', value: 3 }],
      messages: ['Submission', 'Start', 'End'].map((event) => ({
        type: 'esriJobMessageTypeInformative',
        description: expect.stringMatching(`^${event} Time: 2`),
      })),
    });
  });

  it('keeps the route', async () => {
    expect(await server.get(`${async}/north/submitJob?a=1&b=2`)).toMatchObject({
      jobRoute: 'north',
      results: [],
    });
  });

  it.each([
    ['text=007', '{"text":"007"}'],
    ["text='a+b'&flag=true", '{"text":"a b","flag":true}'],
    ['text=%22%C3%A6%22&list=[1,2.5]', '{"text":"æ","list":[1,2.5]}'],
    ['big=18446744073709551615&text=null', '{"big":18446744073709551615}'],
    ['f=json&token=secret', '{}'],
    ['f=3', '{"f":3}'],
  ])('reads %s by declared type', async (query, seen) => {
    expect(await echo(query)).toBe(seen);
  });

  it('reads forms, JSON, and the longest value', async () => {
    const form = new URLSearchParams({ list: '[1,2]', f: 'json' });
    expect(await echo('flag=false', form)).toBe('{"flag":false,"list":[1,2]}');
    expect(await echo('', { TEXT: '12' })).toBe('{"text":"12"}');
    expect(await echo(`text=${'%C3%A6'.repeat(32_768)}`)).toHaveLength(32_768 + 11);
  });

  it.each([
    [400, `${sync}/execute?a=1`, 'b is required'],
    [400, `${sync}/execute?a=x&b=1&d=2`, /"x".*Unknown parameter "d"/s],
    [400, `${sync}/execute?a=1&a=2&b=1`, 'given twice'],
    [400, `${sync}/execute?a=1&b=1&__proto__=1`, 'Unknown parameter "__proto__"'],
    [400, `${sync}/execute?b=1&a=${'1'.repeat(32_769)}`, '32768 characters'],
    [400, `${sync}/submitJob?a=1&b=2`, 'use execute'],
    [400, `${async}/execute?a=1&b=2`, 'use submitJob'],
    [400, '/ese/jobs?limit=many', 'limit must be'],
    [400, '/ese/services/%E0%A4', 'not a valid url'],
    [404, '/ese/services/SyncServise', 'Did you mean SyncService?'],
    [404, '/ese/services/IDL/constructor/submitJob', 'no task'],
    [404, '/ese/jobs/99999/status', 'no job'],
    [404, `${sync}/jobs/1/results/sum`, 'no result'],
    [404, '/ese/services/IDL/echo/jobs/1', 'no echo job'],
    [404, '/nowhere', 'no route'],
  ])('answers %i, and makes no job (%#)', async (code, path, words) => {
    const { total } = await server.get('/ese/admin/api/jobs');
    const { status, json } = await server.call('GET', path);
    expect([status, json]).toEqual([
      code,
      { error: { code, message: expect.stringMatching(words), details: expect.any(Array) } },
    ]);
    expect((await server.get('/ese/admin/api/jobs')).total).toBe(total);
  });

  it.each(['{"a":', '[1]', `{"a":${'['.repeat(99)}`])('refuses the body %s', async (text) => {
    const body = new Blob([text], { type: 'application/json' });
    expect((await server.call('POST', `${sync}/execute`, body)).status).toBe(400);
  });
});

describe('one job', () => {
  const states = async (id: number) => [
    (await server.job(id)).jobStatus,
    (await server.get(`/jobs/${id}`)).jobStatus,
    (await server.get(`/ese/services/IDL/wait/jobs/${id}`)).jobStatus,
  ];

  it('has its state in each dialect, and runs once however often it is polled', async () => {
    const first = await server.submit('wait', { gate: 'polled' });
    const second = await server.submit('wait', { gate: 'never' });
    await server.underWay(first);
    for (let round = 0; round < 20; round++) {
      await Promise.all(Array.from({ length: 50 }, () => server.job(first)));
    }
    expect(await states(first)).toEqual(['esriJobExecuting', 'Started', 'esriJobExecuting']);
    expect(await states(second)).toEqual(['esriJobSubmitted', 'Accepted', 'esriJobSubmitted']);

    await server.call('DELETE', `/ese/jobs/${second}`);
    expect(await states(second)).toEqual(['esriJobFailed', 'Failed', 'esriJobCancelled']);
    server.openGate('polled');
    await server.ended(first);
    expect((await server.call('DELETE', `/ese/jobs/${first}?kill=true`)).status).toBe(200);
    expect(await states(first)).toEqual(['esriJobSucceeded', 'Succeeded', 'esriJobSucceeded']);
    expect(readFileSync(join(server.dataFolder, 'polled.runs'), 'utf8')).toBe('x');

    expect((await server.get('/ese/jobs?status=Failed')).map(({ jobId }) => jobId)).toEqual([
      second,
    ]);
    const { jobs } = await server.get('/jobs?reverse=true&offset=1&limit=2');
    expect(jobs.map(({ jobId }) => jobId)).toEqual([first, first - 1]);
    expect(await server.get('/ese/jobs?limit=-1')).toHaveLength(second);
  });

  it('is told of in events, with its end again for the first who looks', async () => {
    const stop = new AbortController();
    const stream = await fetch(`${server.url}/events`, { signal: stop.signal });
    let text = '';
    const reading = (async () => {
      for await (const chunk of stream.body!) text += Buffer.from(chunk).toString();
    })();
    server.openGate('open');
    const { jobId } = await server.run('wait', { gate: 'open' });
    await server.get(`/jobs/${jobId}`);
    await server.get(`/jobs/${jobId}`);
    const next = await server.submit('nothing');
    await until(() => text.includes(`{"jobId":${next}}`));
    stop.abort();
    await reading.catch(() => undefined);

    expect(
      text.split('\n\n').filter((frame) => new RegExp(`:${jobId}[,}]`).test(frame.slice(0, 45))),
    ).toEqual([
      `event: JobAccepted\ndata: {"jobId":${jobId}}`,
      `event: JobStarted\ndata: {"jobId":${jobId}}`,
      `event: JobProgress\ndata: {"jobId":${jobId},"progress":40,"message":"At the gate"}`,
      `event: JobProgress\ndata: {"jobId":${jobId},"progress":80,"message":"Through the gate"}`,
      `event: JobCompleted\ndata: {"jobId":${jobId},"success":true}`,
      `event: JobCompleted\ndata: {"jobId":${jobId},"success":true}`,
    ]);
  });

  it('has a folder with its request, log and status', async () => {
    const { jobId } = await server.run('nothing');
    const { files } = await server.get(`/ese/jobs/${jobId}/`);
    expect(files.map(({ name }) => name)).toEqual([
      'gp_job.json',
      'job.log',
      'request.json',
      'temp',
    ]);
    expect((await server.call('GET', files[1].url)).text).toContain('Nothing to see.');
    expect(await server.get(files[0].url)).toMatchObject({ jobId, jobStatus: 'esriJobSucceeded' });
  });

  it('knows its server', async () => {
    const { jobId, results } = await server.run('context');
    const folder = join(server.workFolder, 'docroot/ese/jobs', String(jobId));
    expect(results[0].value).toEqual({
      cwd: folder,
      LOCALDIR: folder,
      DATADIR: server.dataFolder,
      DOCROOT: join(server.workFolder, 'docroot'),
      TASKDIR: join(server.workFolder, 'tasks'),
      ROOTURL: server.url,
      DATAURL: `${server.url}/ese/data`,
      LOCALURL: `${server.url}/ese/jobs/${jobId}`,
      HOSTNAME: '127.0.0.1',
      PROTOCOL: 'http',
    });
  });
});

it('describes each task in OpenAPI', async () => {
  const { paths } = await server.get('/openapi.json');
  expect(
    paths[`${sync}/execute`].post.requestBody.content['application/json'].schema,
  ).toMatchObject({
    properties: { a: { type: 'number' }, c: { type: 'number' } },
    required: ['a', 'b'],
  });
  const { properties } =
    paths['/ese/services/IDL/echo/submitJob'].post.requestBody.content['application/json'].schema;
  expect(properties.list).toMatchObject({ type: 'array', items: { type: 'number' } });
});
