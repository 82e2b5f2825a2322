import { collect } from '@gpr/core';
import { fetchFolder, openProfileIn, profileNames } from '../browser';
import { grid } from '../test/in-memory';
import { dzt, pack, rad } from '../test/instrument-files';

const values = grid(3, 4);

/** A folder on a make-believe server, which counts the bytes that it sends. */
function served(files, { ranges = true, names = undefined } = {}) {
  const sent = { bytes: 0 };
  const fetch = async (url, { method, headers }) => {
    if (!(url in files)) return new Response(null, { status: 404 });
    const bytes = Buffer.from(files[url]);
    if (method === 'HEAD')
      return new Response(null, { headers: { 'content-length': bytes.length } });
    if (!ranges) return new Response(bytes);
    const [first, last] = headers.range.match(/\d+/g).map(Number);
    sent.bytes += last + 1 - first;
    return new Response(bytes.subarray(first, last + 1), { status: 206 });
  };
  return { folder: fetchFolder((name) => name, { fetch, names }), sent };
}

test('a profile is read by ranges, and its header is found without a listing', async () => {
  const { folder } = served({ 'A.RD3': pack(values.flat(), 'Int16'), 'A.RAD': rad(values) });
  expect([...(await collect(await openProfileIn(folder, 'A.RD3'))).data]).toEqual(values.flat());
});

test('headersOnly reads no traces', async () => {
  const { folder, sent } = served(
    { 'a.dzt': dzt(16, [{ values: grid(500, 64) }]) },
    { names: ['a.dzt'] },
  );
  await openProfileIn(folder, 'a.dzt', { headersOnly: true });
  expect(sent.bytes).toBe(2048);
});

test('a server that ignores ranges is refused', async () => {
  const { folder } = served({ 'a.dzt': dzt(16, [{ values }]) }, { ranges: false });
  await expect(openProfileIn(folder, 'a.dzt')).rejects.toThrow('did not send a byte range');
});

test("a folder's profiles are told from their sidecars, in natural order", () => {
  const names =
    'l10.rd3 l10.rad l2.DZT l2.DZG r r.hdr r.png x.dat n.npy n.npy.gpr.json ._l2.DZT'.split(' ');
  expect(profileNames(names)).toEqual(['l2.DZT', 'l10.rd3', 'n.npy', 'r']);
});
