import { describeWithProgram, listenOnLoopback, serveHttp } from '@tools/testing';
import { createHash } from 'node:crypto';
import { createServer } from 'node:https';
import { Server as ProxyServer } from 'proxy-chain';
import { get, post, restrictHosts } from '../index';
import { echo, lookup, makeCertificate, serveEcho } from '../test/fixtures';
import { digestAuthorization } from './auth';

const origin = await serveEcho();
const redirectingTo = (location) =>
  serveHttp((_, response) => response.writeHead(302, { location }).end());

describe('a login', () => {
  it('goes as Basic, from the option or the URL, and is not in the reply', async () => {
    const basic = `Basic ${btoa('ann:p@ss')}`;
    const reply = await get(origin.replace('//', '//ann:p%40ss@'));
    expect([reply.url, reply.json().headers.authorization]).toEqual([`${origin}/`, basic]);
    const { headers } = (await get(origin, { auth: { user: 'ann', password: 'p@ss' } })).json();
    expect(headers.authorization).toBe(basic);
  });

  it('is not forwarded to another origin', async () => {
    const first = await redirectingTo(origin);
    for (const options of [
      { auth: { user: 'ann', password: 'secret' } },
      { headers: { Authorization: 'secret', Cookie: 'secret', 'X-Api-Key': 'secret' } },
    ]) {
      const { headers } = (await get(first, options)).json();
      expect(Object.keys(headers).sort()).toEqual([
        'accept',
        'accept-encoding',
        'connection',
        'host',
        'user-agent',
      ]);
    }
  });

  it.each([
    ['MD5', '8ca523f5e9506fed4657c9700eebdbec'],
    ['SHA-256', '753927fa0e85d155564e2e272a28d1802ca10daf4496794697cf8db5856cb6c1'],
  ])("gives the %s answer of RFC 7616's example", (algorithm, response) => {
    const challenge =
      `Basic realm="x", Digest realm="http-auth@example.org", qop="auth, auth-int", ` +
      `algorithm=${algorithm}, nonce="7ypf/xlj9XXwfDPEoM4URrv/xwf94BcCAzFZH4GiTo0v"`;
    const login = { user: 'Mufasa', password: 'Circle of Life' };
    const cnonce = 'f2/wE4q74E6zIJEtWaHKaf5wv/H5QzzpXusqGemxURZJ';
    expect(
      digestAuthorization(challenge, login, { method: 'GET', uri: '/dir/index.html' }, cnonce),
    ).toContain(`response="${response}"`);
  });

  it('answers a Digest challenge, and sends the body again', async () => {
    const sha = (text) => createHash('sha256').update(text).digest('hex');
    const schemes = [];
    const url = await serveHttp((request, response) => {
      const { authorization = 'none' } = request.headers;
      schemes.push(authorization.split(' ')[0]);
      const cnonce = /cnonce="(\w+)"/.exec(authorization)?.[1];
      const right = sha(
        `${sha('ann:r:päss')}:n:00000001:${cnonce}:auth:${sha(`POST:${request.url}`)}`,
      );
      if (authorization.includes(`response="${right}"`)) return echo(request, response);
      const challenges = ['MD5', 'SHA-256'].map(
        (name) => `Digest realm="r", nonce="n", qop="auth", algorithm=${name}`,
      );
      response.writeHead(401, { 'www-authenticate': challenges }).end();
    });
    const send = (auth) => post(`${url}/a?b=1`, { data: 'abc', auth: { user: 'ann', ...auth } });
    expect((await send({ password: 'päss', scheme: 'digest' })).json().body).toBe('abc');
    expect((await send({ password: 'wrong' })).statusCode).toBe(401);
    expect(schemes).toEqual(['none', 'Digest', 'Basic', 'Digest']);
  });
});

describe('restrictHosts', () => {
  afterEach(() => restrictHosts(() => true));

  it('refuses a host before connecting, whether asked for, redirected to or a proxy', async () => {
    let requests = 0;
    const barred = await serveHttp((_, response) => response.end(`${++requests}`));
    const first = await redirectingTo(barred);
    const { host } = new URL(barred);
    restrictHosts((url) => url.host !== host);
    for (const reply of [
      await get(barred),
      await get(first),
      await get(`ftp://${host}/a`),
      await get(origin, { proxy: barred }),
    ]) {
      expect(reply).toMatchObject({
        statusCode: 7,
        text: expect.stringContaining(`${host} is not among`),
      });
    }
    expect([requests, (await get(origin)).ok]).toEqual([0, true]);
  });
});

describeWithProgram('openssl', 'HTTPS and proxies', () => {
  const tunnels = [];
  const proxyServer = new ProxyServer({
    prepareRequestFunction({ username, password, isHttp }) {
      const isKnown = username === 'bob' && password === 'p:w';
      if (isKnown) tunnels.push(!isHttp);
      return { requestAuthentication: !isKnown };
    },
  });
  let secure, ca, certFile, proxy;
  beforeAll(async () => {
    const { key, ...rest } = makeCertificate();
    ({ cert: ca, certFile } = rest);
    secure = `https://${await listenOnLoopback(createServer({ key, cert: ca, maxVersion: 'TLSv1.2' }, echo))}`;
    proxy = await listenOnLoopback(proxyServer.server);
  });
  afterEach(() => {
    tunnels.length = 0;
    for (const name of ['http_proxy', 'HTTPS_PROXY', 'no_proxy']) delete process.env[name];
  });

  it('verifies the certificate and its name, unless told not to', async () => {
    const status = async (options, url = secure) => (await get(url, options)).statusCode;
    expect(await status({})).toBe(60);
    expect(await status({ ca })).toBe(200);
    expect(await status({ ca: certFile })).toBe(200);
    expect(await status({ ca: `${certFile}.absent` })).toBe(26);
    expect(await status({ ca, lookup }, secure.replace('127.0.0.1', 'files.test'))).toBe(60);
    expect(await status({ verifyCertificate: false })).toBe(200);
    expect(await status({ ca, minTlsVersion: 'TLSv1.3' })).toBe(35);
  });

  it("goes through a proxy, which alone sees the proxy's login", async () => {
    const options = { ca, proxy: { url: proxy, user: 'bob', password: 'p:w' }, data: 'abc' };
    for (const url of [origin, secure]) {
      const { headers, body } = (await post(url, options)).json();
      expect([body, headers['proxy-authorization']]).toEqual(['abc', undefined]);
      expect((await get(url, { ca, proxy })).statusCode).toBe(67);
    }
    expect(tunnels).toEqual([false, true]);
    expect((await get(secure, { proxy: options.proxy })).statusCode).toBe(60);
  });

  it('honours the proxy variables', async () => {
    process.env.http_proxy = process.env.HTTPS_PROXY = `bob:p%3Aw@${proxy}`;
    for (const url of [origin, secure]) expect((await get(url, { ca })).ok).toBe(true);
    expect((await get(origin, { proxy: false })).ok).toBe(true);
    process.env.no_proxy = '127.0.0.1';
    expect((await get(secure, { ca })).ok).toBe(true);
    expect(tunnels).toEqual([false, true]);
  });
});
