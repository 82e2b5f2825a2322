import { scratchFolder, serveFolder, serveHttp } from '@tools/testing';
import fc from 'fast-check';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { get, openRemoteFile } from './index';
import { bytesOf, serveFtp } from './test/fixtures';

const bytes = bytesOf(2_000_000);
const stopHalfWay = ({ downloaded }) => downloaded < bytes.length / 2;

async function setUp(options?) {
  const [root, target] = [scratchFolder(), scratchFolder()];
  writeFileSync(join(root, 'a.bin'), bytes);
  writeFileSync(join(root, 'empty'), '');
  const { origin, sent } = options?.ftp ? await serveFtp(root) : await serveFolder(root, options);
  return { root, origin, sent, target, url: `${origin}/a.bin`, toFile: join(target, 'a.bin') };
}

describe.each([
  ['HTTP', {}, true],
  ['HTTP without ranges', { ranges: false }, false],
  ['FTP', { ftp: true }, true],
])('over %s', (_, server, resumes) => {
  it('a download leaves the old file until it is whole, and resumes if it can', async () => {
    const { url, toFile, target } = await setUp(server);
    writeFileSync(toFile, 'old');
    expect((await get(url, { toFile, onProgress: stopHalfWay })).statusCode).toBe(42);
    expect(readFileSync(toFile, 'utf8')).toBe('old');
    const steps = [];
    const reply = await get(url, { toFile, onProgress: (step) => steps.push(step) });
    expect([reply.ok, reply.content.length, readdirSync(target)]).toEqual([true, 0, ['a.bin']]);
    expect(bytes.equals(readFileSync(toFile))).toBe(true);
    const first = steps.find(({ status }) => status === 'Receiving');
    expect([first.downloaded > 0, first.downloadTotal]).toEqual([resumes, bytes.length]);
  });

  it('a download starts again if the file has changed', async () => {
    const { url, toFile, root } = await setUp(server);
    await get(url, { toFile, onProgress: stopHalfWay });
    writeFileSync(join(root, 'a.bin'), bytes.subarray(1));
    await get(url, { toFile });
    expect(bytes.subarray(1).equals(readFileSync(toFile))).toBe(true);
  });

  it('a refused download leaves nothing', async () => {
    const { url, toFile, target } = await setUp(server);
    expect((await get(`${url}.absent`, { toFile })).ok).toBe(false);
    expect((await get(url, { toFile, maxBytes: 10 })).statusCode).toBe(63);
    expect((await get(url, { toFile: join(target, 'no/folder') })).statusCode).toBe(23);
    expect(readdirSync(target)).toEqual([]);
  });

  it('a remote file gives any range', async () => {
    const { url, origin } = await setUp(server);
    const file = await openRemoteFile(url);
    expect(file.size).toBe(bytes.length);
    const property = fc.asyncProperty(fc.nat(bytes.length), fc.nat(200_000), async (at, length) => {
      const wanted = bytes.subarray(at, at + length);
      const into = new Uint8Array(wanted.length);
      await file.read(at, into);
      return wanted.equals(into);
    });
    await fc.assert(property, { seed: 3, numRuns: 15 });
    await expect(file.read(bytes.length, new Uint8Array(1))).rejects.toThrow('has 2000000 bytes');
    file.close();
    expect((await openRemoteFile(`${origin}/empty`)).size).toBe(0);
    expect(await openRemoteFile(`${origin}/absent`)).toBeUndefined();
  });
});

describe('a download', () => {
  it('is refused while another writes the same file', async () => {
    const { url, toFile } = await setUp();
    const replies = await Promise.all([get(url, { toFile }), get(url, { toFile })]);
    expect(replies.map(({ statusCode }) => statusCode)).toEqual([200, 23]);
    expect(bytes.equals(readFileSync(toFile))).toBe(true);
  });

  it('does not continue the part of a newer version', async () => {
    const { url, toFile } = await setUp();
    writeFileSync(`${toFile}.part.json`, '{ "formatVersion": 2 }');
    expect((await get(url, { toFile })).text).toContain('a newer version began it');
  });
});

describe('a remote file with ranges', () => {
  it('fetches little for a little, and few times for many reads in a row', async () => {
    const { url, sent } = await setUp();
    const file = await openRemoteFile(url);
    await file.read(1_500_000, new Uint8Array(10));
    expect(sent.map((reply) => reply.bytes)).toEqual([65_536, 65_536]);
    for (let at = 0; at < bytes.length; at += 1000) await file.read(at, new Uint8Array(1000));
    expect(sent.length).toBeLessThan(9);
  });

  it('refuses to mix two revisions', async () => {
    const { url, root } = await setUp();
    const file = await openRemoteFile(url);
    writeFileSync(join(root, 'a.bin'), Buffer.alloc(bytes.length));
    await expect(file.read(100_000, new Uint8Array(1))).rejects.toThrow('changed on the server');
  });

  it('says when a login is needed, without the one that was given', async () => {
    const origin = await serveHttp((_, response) => response.writeHead(401).end());
    await expect(openRemoteFile(`${origin.replace('//', '//ann:secret@')}/a`)).rejects.toThrow(
      `${origin}/a: The server answered with status 401. Give a login`,
    );
  });
});
