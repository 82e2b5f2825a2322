import { runGpr, scratchFolder, serveFolder, serveHttp } from '@tools/testing';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { serveFtp } from '../../../../net/request/src/test/fixtures';
import { openProfile, readRadargram, writeRadargram } from '../index';

const folder = scratchFolder();
const local = join(folder, 'line 7.rd3');
const [samples, traces] = [512, 2000];
const data = Float32Array.from({ length: samples * traces }, (_, i) => (i % 1999) - 1000);
const gpsFixes = [0, 1999].map((trace) => ({
  trace,
  latitude: 60 + trace / 1e5,
  longitude: 10,
  elevationM: 5,
}));
await writeRadargram(local, { samples, traces, sampleIntervalNs: 0.25, gpsFixes, data });

const servers = {
  'HTTP with ranges': () => serveFolder(folder),
  'HTTP without ranges': () => serveFolder(folder, { ranges: false }),
  FTP: () => serveFtp(folder),
};

describe('a profile at a URL', () => {
  it.each(Object.keys(servers))('is read with its sidecars over %s', async (kind) => {
    const { origin, sent = [] } = await servers[kind]();
    const { data: remote, ...profile } = await readRadargram(`${origin}/line%207.rad`);
    const { data: wanted, ...localProfile } = await readRadargram(local);
    expect(profile).toEqual(localProfile);
    expect(profile.gpsFixes).toHaveLength(2);
    expect(Buffer.from(remote.buffer).equals(Buffer.from(wanted.buffer))).toBe(true);
    expect(sent.reduce((sum, { bytes }) => sum + bytes, 0)).toBeLessThan(1.2 * 2 * data.length);
  });

  it('is described from a small part of it, with no secret shown', async () => {
    const { origin, sent } = await serveFolder(folder);
    const url = `${origin.replace('//', '//ann:secret@')}/line%207.rd3?key=secret`;
    const { status, stdout } = await runGpr(['info', url, '--json']);
    expect([status, JSON.parse(stdout).traces]).toEqual([0, traces]);
    expect(stdout).not.toContain('secret');
    expect(sent.reduce((sum, { bytes }) => sum + bytes, 0)).toBeLessThan(data.length / 4);
  });

  it('is processed as the local file is', async () => {
    const { origin } = await serveFolder(folder);
    const cwd = scratchFolder();
    await runGpr(['process', `${origin}/line%207.rd3`, '-s', 'dc-removal', '-o', 'a.npy'], { cwd });
    await runGpr(['process', local, '-s', 'dc-removal', '-o', 'b.npy'], { cwd });
    expect(readFileSync(join(cwd, 'a.npy')).equals(readFileSync(join(cwd, 'b.npy')))).toBe(true);
  });

  it.each([
    [403, 'denied'],
    [200, '<!DOCTYPE html><p>Not found'],
  ])('does without sidecars that a server answers with %i', async (status, page) => {
    const origin = await serveHttp(({ url }, response) => {
      const extension = /^\/a(\.rd3|\.rad)$/.exec(url)?.[1];
      if (extension) response.end(readFileSync(local.replace('.rd3', extension)));
      else response.writeHead(status).end(page);
    });
    const source = await openProfile(`${origin}/a.rd3`);
    await source.close();
    expect([source.files, source.warnings]).toEqual([[`${origin}/a.rd3`, `${origin}/a.rad`], []]);
  });

  it('is refused with its name and the cause', async () => {
    writeFileSync(join(folder, 'login.rd3'), '<html><form>');
    const { origin } = await serveFolder(folder);
    const broken = await serveHttp((_, response) => response.writeHead(500).end());
    for (const [url, cause] of [
      [`${origin}/absent.rd3`, 'There is no such file'],
      [`${origin}/login.rd3`, 'The server sent a web page'],
      [`${origin}/`, 'This is not the URL of a file'],
      [`${broken}/a.rd3`, 'The server answered with status 500'],
    ]) {
      await expect(openProfile(url)).rejects.toMatchObject({
        code: 'bad-file',
        message: expect.stringContaining(`${url}: ${cause}`),
      });
    }
  });
});
