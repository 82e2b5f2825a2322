import { EseClient } from '@ese/client';
import { scratchFolder, startGpr } from '@tools/testing';
import { cpSync } from 'node:fs';
import { sample } from './test/contents';

describe('a work folder with a job database and a catalog of format 1', () => {
  let server;
  const get = async (path) => (await fetch(`${server.url}/ese/${path}`)).json();

  beforeAll(async () => {
    const folder = scratchFolder();
    cpSync(sample('server-1'), folder, { recursive: true });
    server = await startGpr(['serve', '--work-dir', folder, '--port', '0', '--workers', '1']);
  });
  afterAll(() => server.stop());

  it('remembers how each job ended', async () => {
    expect(await get('jobs/1/status')).toMatchObject({
      jobStatus: 'esriJobSucceeded',
      taskName: 'addition',
      inputs: { A: 2, B: 3 },
      results: [{ name: 'C', value: 5 }],
    });
    expect((await get('admin/api/jobs?ids=2,3')).jobs).toMatchObject([
      { id: 2, state: 'failed', error: expect.stringContaining('60000') },
      { id: 3, state: 'canceled' },
    ]);
  });

  it('runs the job that was still queued', async () => {
    expect(Object.values(await new EseClient(server.url).wait(4))).toEqual([42]);
  });

  it('runs the uploaded task in its folder and service, as the next job', async () => {
    expect(await get('services/Field/Sums/addition/execute?a=4&b=5')).toMatchObject({
      jobId: 5,
      results: [{ name: 'C', value: 9 }],
    });
  });

  it('keeps a task in the service that it was moved to', async () => {
    expect(await get('services/Depths')).toMatchObject({
      description: 'Depths',
      tasks: ['get_gpr_depth'],
    });
  });
});
