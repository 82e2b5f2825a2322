import { serveHttp } from '@tools/testing';
import * as zlib from 'node:zlib';
import { closeConnections, get, post } from '../index';
import { bytesOf, echo, lookup, serveRaw, stoppedServer } from '../test/fixtures';

const bytes = bytesOf(300_000);
const answering = (content, headers = {}, status = 200) =>
  serveHttp((_, response) => response.writeHead(status, headers).end(content));

describe('a reply', () => {
  it('has its status, headers, text and JSON', async () => {
    const headers = { 'Content-Type': 'text/plain; charset=ISO-8859-1', 'X-Twice': ['a', 'b'] };
    const reply = await get(await answering(Buffer.from('snö', 'latin1'), headers, 404));
    expect(reply).toMatchObject({
      statusCode: 404,
      ok: false,
      text: 'snö',
      headers: { 'x-twice': 'a, b' },
    });
    expect(() => reply.json()).toThrow('(status 404) is not JSON');
    expect(reply.json({ quiet: true })).toBeUndefined();
    expect((await get(await answering('', { 'content-encoding': 'gzip' }, 304))).ok).toBe(true);
  });

  it.each([
    ['gzip', zlib.gzipSync],
    ['deflate', zlib.deflateSync],
    ['deflate', zlib.deflateRawSync],
    [
      'br',
      (data) =>
        zlib.brotliCompressSync(data, { params: { [zlib.constants.BROTLI_PARAM_QUALITY]: 1 } }),
    ],
    ['deflate, gzip', (data) => zlib.gzipSync(zlib.deflateSync(data))],
  ])('is decoded from %s, or fails with 61', async (encoding, encode) => {
    const headers = { 'content-encoding': encoding };
    expect(bytes.equals((await get(await answering(encode(bytes), headers))).content)).toBe(true);
    expect((await get(await answering(encode(bytes).subarray(0, 99), headers))).statusCode).toBe(
      61,
    );
    expect((await get(await answering('\xff not packed', headers))).statusCode).toBe(61);
  });

  it('reports progress up to its length', async () => {
    const steps = [];
    await get(await answering(bytes, { 'content-length': bytes.length }), {
      onProgress: (p) => steps.push(p),
    });
    expect(steps[0]).toMatchObject({
      downloadTotal: 0,
      downloaded: 0,
      status: expect.stringMatching(/^GET /),
    });
    expect(steps.at(-1)).toMatchObject({
      downloadTotal: 300_000,
      downloaded: 300_000,
      status: 'Receiving',
    });
  });

  it('comes over a connection that is reused until it is closed', async () => {
    const origin = await serveHttp((request, response) =>
      response.end(`${request.socket.remotePort}`),
    );
    const ports = new Set();
    for (let i = 0; i < 6; i++) ports.add((await get(origin)).text);
    expect(ports.size).toBe(1);
    await closeConnections();
    expect(ports).not.toContain((await get(origin)).text);
  });
});

describe('a redirect', () => {
  const serving = () =>
    serveHttp((request, response) => {
      const [, status, location] = /^\/(\d+)\?(.*)/.exec(request.url) ?? [];
      if (!status) return echo(request, response);
      response.writeHead(Number(status), { location: location || request.url }).end('moved');
    });

  it.each([
    [302, 'GET', ''],
    [303, 'GET', ''],
    [307, 'POST', 'abc'],
    [308, 'POST', 'abc'],
  ])('with status %i goes on as a %s', async (status, method, body) => {
    const origin = await serving();
    const reply = await post(`${origin}/${status}?/end`, { data: 'abc' });
    expect([reply.url, reply.json()]).toMatchObject([`${origin}/end`, { method, body }]);
  });

  it('has limits', async () => {
    const origin = await serving();
    expect((await get(`${origin}/302?/302?/end`, { maxRedirects: 2 })).statusCode).toBe(200);
    expect((await get(`${origin}/302?/302?/end`, { maxRedirects: 1 })).statusCode).toBe(47);
    expect(await get(`${origin}/302?/end`, { maxRedirects: 0 })).toMatchObject({
      statusCode: 302,
      ok: true,
    });
    expect((await get(`${origin}/302?file:///absent`)).statusCode).toBe(1);
    const stream = (async function* () {
      yield 'abc';
    })();
    expect((await post(`${origin}/307?/end`, { data: stream })).statusCode).toBe(55);
  });
});

describe('a failed transfer', () => {
  const raw = async (act) => `http://${await serveRaw(act)}`;
  const start = 'HTTP/1.1 200 OK\r\nContent-Length: 100\r\n\r\nabc';
  const silent = () => raw(() => {});
  const bomb = zlib.gzipSync(Buffer.alloc(1e6));

  it.each([
    [1, 'another protocol', () => 'gopher://files.test/'],
    [3, 'no URL', () => 'http://ann:secret@/ x'],
    [
      5,
      'an unknown proxy',
      () => 'http://files.test/',
      { proxy: 'http://ann:secret@proxy.test:1' },
    ],
    [6, 'an unknown host', () => 'http://ann:secret@other.test/?key=secret'],
    [7, 'a stopped server', async () => `http://${await stoppedServer()}`],
    [18, 'a short reply', () => raw((socket) => socket.end(start))],
    [
      18,
      'a short last reply',
      () => raw((socket) => socket.end(start.replace('\r\n', '\r\nConnection: close\r\n'))),
    ],
    [28, 'no answer in time', silent, { timeoutMs: 30 }],
    [28, 'a stall', () => raw((socket) => socket.write(start)), { idleTimeoutMs: 30 }],
    [
      28,
      'no handshake in time',
      async () => (await silent()).replace('http', 'https'),
      { connectTimeoutMs: 30 },
    ],
    [35, 'a server without TLS', async () => (await answering('')).replace('http', 'https')],
    [42, 'a signal', silent, { signal: AbortSignal.abort() }],
    [
      42,
      'onProgress',
      () => answering(bytes),
      { onProgress: ({ downloaded }) => downloaded === 0 },
    ],
    [52, 'no reply', () => raw((socket) => socket.end())],
    [56, 'a reset', () => raw((socket) => socket.resetAndDestroy())],
    [56, 'a reply that is not HTTP', () => raw((socket) => socket.end('hello\r\n\r\n'))],
    [61, 'an unknown encoding', () => answering('a', { 'content-encoding': 'lzw' })],
    [63, 'a long reply', () => raw((socket) => socket.write(start)), { maxBytes: 99 }],
    [
      63,
      'a reply that unpacks too far',
      () => answering(bomb, { 'content-encoding': 'gzip' }),
      { maxBytes: 1e5 },
    ],
  ])('has status %i for %s', async (statusCode, _, url, options = {}) => {
    const reply = await get(await url(), { lookup, ...options });
    expect([reply.statusCode, reply.ok, reply.text]).toEqual([
      statusCode,
      false,
      expect.stringMatching(/^.+: .+\.$/),
    ]);
    expect(reply.text).not.toContain('secret');
  });

  it('is cancelled while it waits', async () => {
    const controller = new AbortController();
    const url = await raw(() => controller.abort());
    expect((await get(url, { signal: controller.signal })).statusCode).toBe(42);
  });
});
