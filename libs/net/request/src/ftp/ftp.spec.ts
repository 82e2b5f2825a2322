import { describeWithProgram, listenOnLoopback, scratchFolder } from '@tools/testing';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { delete as remove, ftpCommand, ftpList, get, post, put } from '../index';
import { bytesOf, lookup, makeCertificate, serveFtp, stoppedServer } from '../test/fixtures';

const bytes = bytesOf(600_000);
const root = scratchFolder();
mkdirSync(join(root, 'my data/inner'), { recursive: true });
writeFileSync(join(root, 'my data/snö.bin'), bytes);
const { origin, logins } = await serveFtp(root);
const path = '/my%20data/sn%C3%B6.bin';

describe('FTP', () => {
  it('gets a file, anonymously or with a login, with progress', async () => {
    let last;
    const reply = await get(origin + path, { onProgress: (step) => (last = step) });
    expect([reply.statusCode, bytes.equals(reply.content)]).toEqual([226, true]);
    expect(last).toMatchObject({ downloaded: 600_000, downloadTotal: 600_000 });
    const named = origin.replace('127.0.0.1', 'ann:p%40ss%20word@files.test');
    expect((await get(named + path, { lookup })).ok).toBe(true);
    expect(logins.map(({ username }) => username)).toEqual(['anonymous', 'ann']);
  });

  it('puts from memory or a file, and deletes', async () => {
    for (const data of [bytes, { file: join(root, 'my data/snö.bin') }]) {
      expect((await put(`${origin}/up.bin`, { data })).ok).toBe(true);
      expect(bytes.equals(readFileSync(join(root, 'up.bin')))).toBe(true);
      expect((await remove(`${origin}/up.bin`)).ok).toBe(true);
      expect(existsSync(join(root, 'up.bin'))).toBe(false);
    }
  });

  it('lists names, or in full', async () => {
    expect((await ftpList(`${origin}/my data`)).text).toBe('inner\nsnö.bin\n');
    const { text, entries } = await ftpList(`${origin}/my data/`, { full: true });
    expect(text).toMatch(/^-rw.* 600000 .*snö.bin/m);
    expect(entries).toMatchObject([
      { type: 'folder' },
      { name: 'snö.bin', type: 'file', size: 600_000 },
    ]);
  });

  it('sends raw commands up to the first that is refused', async () => {
    expect(await ftpCommand(`${origin}/my data`, 'PWD')).toMatchObject({
      statusCode: 257,
      text: '257 "/my data"',
    });
    const { statusCode, responses } = await ftpCommand(origin, [
      'MKD made',
      'CWD absent',
      'MKD never',
    ]);
    expect([statusCode, ...responses.map(({ code }) => code)]).toEqual([21, 257, 550]);
    expect(['made', 'never'].map((name) => existsSync(join(root, name)))).toEqual([true, false]);
    await expect(ftpCommand(origin, 'NOOP\r\nMKD never')).rejects.toThrow('each on one line');
  });

  const silent = async () => `ftp://${await listenOnLoopback(createServer())}/a`;
  it.each([
    [1, /Active mode is not supported/, () => get(origin + path, { ftpMode: 'active' })],
    [1, /POST needs an http/, () => post(origin + path)],
    [3, /line break/, () => get(`${origin}/a%0D%0ANOOP`)],
    [6, /resolve/, () => get('ftp://other.test/a', { lookup })],
    [7, /connect/, async () => get(`ftp://${await stoppedServer()}/a`)],
    [9, /enter the folder/, () => get(`${origin}/absent/a`)],
    [19, /retrieve/, () => get(`${origin}/absent`)],
    [21, /delete/, () => remove(`${origin}/absent`)],
    [
      25,
      /store/,
      async () => put(`${(await serveFtp(root, { blacklist: ['STOR'] })).origin}/a`, { data: 'a' }),
    ],
    [26, /read/, () => put(`${origin}/a`, { data: { file: join(root, 'absent') } })],
    [28, /Timed out/, async () => get(await silent(), { connectTimeoutMs: 30 })],
    [28, /Timed out/, async () => get(await silent(), { idleTimeoutMs: 30 })],
    [42, /Cancelled/, () => get(origin + path, { onProgress: ({ downloaded }) => !downloaded })],
    [
      42,
      /Cancelled/,
      () => put(`${origin}/b`, { data: bytes, onProgress: ({ uploaded }) => !uploaded }),
    ],
    [67, /login was denied/, () => get(origin.replace('//', '//ann:secret@') + path)],
  ])('fails with %i: %s', async (statusCode, text, transfer) => {
    const reply = await transfer();
    expect([reply.statusCode, reply.text]).toEqual([statusCode, expect.stringMatching(text)]);
    expect(reply.text + reply.url).not.toContain('secret');
  });

  it('never logs in without the TLS that was asked for', async () => {
    const before = logins.length;
    expect((await get(origin + path, { explicitTls: true })).statusCode).toBe(35);
    expect((await get(origin.replace('ftp', 'ftps') + path)).statusCode).toBe(35);
    expect(logins.length).toBe(before);
  });
});

describeWithProgram('openssl', 'FTPS', () => {
  it.each([
    ['explicit', 'ftp'],
    ['implicit', 'ftps'],
  ])('%s: puts and gets, and verifies the certificate', async (name, scheme) => {
    const { key, cert } = makeCertificate();
    const server = await serveFtp(root, { scheme, tls: { key, cert } });
    const url = `${server.origin}/${name}.bin`;
    const options = { ca: cert, explicitTls: scheme === 'ftp' };
    expect((await put(url, { ...options, data: bytes })).ok).toBe(true);
    expect(bytes.equals((await get(url, options)).content)).toBe(true);
    expect((await get(url, { ...options, ca: undefined })).statusCode).toBe(60);
    expect(
      (await get(url.replace('127.0.0.1', 'files.test'), { ...options, lookup })).statusCode,
    ).toBe(60);
    expect(server.logins.map(({ isSecure }) => isSecure)).toEqual([true, true]);
  });
});
