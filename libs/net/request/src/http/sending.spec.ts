import { scratchFolder } from '@tools/testing';
import fc from 'fast-check';
import { createReadStream, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import * as http from '../index';
import { bytesOf, serveEcho } from '../test/fixtures';

const origin = await serveEcho();
const seen = async (reply) => (await reply).json();
const bytes = bytesOf(600_000);
const file = join(scratchFolder(), 'line 1.rd3');
writeFileSync(file, bytes);

describe('escape', () => {
  it('spares only the unreserved characters', () => {
    expect(http.escape("aZ9-._~ !*'()/é")).toBe('aZ9-._~%20%21%2A%27%28%29%2F%C3%A9');
    expect(http.unescape('a+b%2x100%')).toBe('a+b%2x100%');
  });

  it('is undone by unescape, and by the standard decoder', () => {
    const property = fc.property(fc.string({ unit: 'binary' }), (text) => {
      expect(http.unescape(http.escape(text))).toBe(text);
      expect(decodeURIComponent(http.escape(text))).toBe(text);
    });
    fc.assert(property, { seed: 1 });
  });
});

describe('params', () => {
  it.each([
    [{ params: { 'a b': 'c&d', n: [0, 2], none: undefined } }, 'a%20b=c%26d&n=0&n=2'],
    [{ params: { a: 'x%20y' }, escape: false }, 'a=x%20y'],
    [{ params: ['a=1/2', 'b=%41'] }, 'a=1/2&b=%41'],
    [{ params: 'a=1&b' }, 'a=1&b'],
  ])('are the query of a GET and the form of a POST or PUT: %j', async (options, text) => {
    expect((await seen(http.get(`${origin}/p?z=0`, options))).url).toBe(`/p?z=0&${text}`);
    for (const send of [http.post, http.put]) {
      expect(await seen(send(origin, options))).toMatchObject({
        url: '/',
        body: text,
        headers: { 'content-type': 'application/x-www-form-urlencoded' },
      });
    }
  });

  it('are the query where there is another body, or for DELETE', async () => {
    expect(await seen(http.post(origin, { params: 'a=1', json: [1] }))).toMatchObject({
      url: '/?a=1',
      body: '[1]',
    });
    expect(await seen(http.delete(origin, { params: 'a=1' }))).toMatchObject({
      method: 'DELETE',
      url: '/?a=1',
    });
  });
});

describe('a body', () => {
  it.each([
    ['bytes', () => bytes, '600000'],
    ['a file', () => ({ file }), '600000'],
    ['a stream', () => Readable.from([bytes.subarray(0, 9), bytes.subarray(9)]), undefined],
  ])('can be %s', async (_, data, length) => {
    let last;
    const { body, headers } = await seen(
      http.put(origin, { data: data(), onProgress: (p) => (last = p) }),
    );
    expect(body === bytes.toString('latin1')).toBe(true);
    expect([headers['content-type'], headers['content-length']]).toEqual([
      'application/octet-stream',
      length,
    ]);
    expect(last).toMatchObject({ uploaded: 600_000, uploadTotal: Number(length ?? 0) });
  });

  it('can be empty', async () => {
    expect(await seen(http.post(origin, { data: '' }))).toMatchObject({
      body: '',
      headers: { 'content-length': '0' },
    });
  });

  it('can be JSON, ready or not', async () => {
    expect((await seen(http.post(origin, { json: '{ "a" : 1 }' }))).body).toBe('{ "a" : 1 }');
    expect(await seen(http.post(origin, { json: null }))).toMatchObject({
      body: 'null',
      headers: { 'content-type': 'application/json' },
    });
  });

  it('can be a form that another parser reads', async () => {
    const multipart = {
      note: 'snö',
      'odd"\r\n': Uint8Array.of(0, 255),
      profile: { file, mimetype: 'application/x-rd3', headers: { 'X-Line': '1' } },
      tag: ['a', { value: 'b' }],
    };
    const { body, headers } = await seen(http.post(origin, { multipart }));
    const form = await new Response(Buffer.from(body, 'latin1'), { headers }).formData();
    expect([form.get('note'), ...form.getAll('tag')]).toEqual(['snö', 'a', 'b']);
    expect([form.get('profile').name, form.get('profile').type]).toEqual([
      'line 1.rd3',
      'application/x-rd3',
    ]);
    expect(bytes.equals(Buffer.from(await form.get('profile').arrayBuffer()))).toBe(true);
    expect(body).toContain('\r\nX-Line: 1\r\n');
    expect(body).toContain('name="odd%22%0D%0A"');
  });

  it('fails with 26 where it cannot be read', async () => {
    const absent = `${file}.absent`;
    for (const options of [
      () => ({ data: { file: absent } }),
      () => ({ multipart: { a: { file: absent } } }),
      () => ({ data: createReadStream(absent) }),
    ]) {
      expect(await http.post(origin, options())).toMatchObject({
        statusCode: 26,
        text: expect.stringContaining(absent),
      });
    }
  });

  it('is one of its kinds only', async () => {
    await expect(http.post(origin, { data: 'a', json: 1 })).rejects.toMatchObject({
      code: 'bad-parameter',
    });
  });
});

describe('headers', () => {
  it('are added, removed or sent empty', async () => {
    const { headers } = await seen(
      http.get(origin, { headers: { 'User-Agent': '', 'X-Empty;': '', Accept: 'a/b' } }),
    );
    expect(headers).toMatchObject({ 'x-empty': '', accept: 'a/b' });
    expect(headers).not.toHaveProperty('user-agent');
  });

  it.each([
    { headers: { a: 'secret\r\nb: c' } },
    { headers: { 'a\nb': 'c' } },
    { multipart: { a: { value: '', mimetype: 'a\nb' } } },
  ])('may not have a line break: %j', async (options) => {
    await expect(http.post(origin, options)).rejects.toThrow(
      /^The header "[\w-]+" has a line break/,
    );
  });
});
