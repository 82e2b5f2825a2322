import fc from 'fast-check';
import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { withFiles } from './files';
import { summariseArrays } from './large-arrays';
import { forgiveNoise } from './noise';

describe('the summary of a large array', () => {
  const wave = Float64Array.from({ length: 4001 }, (_, i) => Math.sin(i / 7));
  const place = fc.nat(wave.length - 2);
  const settings = { seed: 7, numRuns: 60 };
  const loosely = (data) => forgiveNoise(summariseArrays(data, 256, false), pinned, 1e-6);
  const pinned = summariseArrays(wave, 256, false);

  it('shows the least change anywhere, when exact', () => {
    const exact = summariseArrays(wave, 256, true);
    const property = fc.property(place, (i) => {
      expect(summariseArrays(wave.with(i, wave[i] + 1e-15), 256, true)).not.toEqual(exact);
    });
    fc.assert(property, settings);
  });

  it('shows a change, a swap or a NaN anywhere, under a tolerance', () => {
    const property = fc.property(place, (i) => {
      expect(loosely(wave.with(i, wave[i] + 5e-5))).not.toEqual(pinned);
      expect(loosely(wave.with(i, wave[i + 1]).with(i + 1, wave[i]))).not.toEqual(pinned);
      expect(loosely(wave.with(i, NaN))).not.toEqual(pinned);
    });
    fc.assert(property, settings);
  });

  it('lets noise pass', () => {
    expect(loosely(wave.map((x, i) => x + 1e-8 * Math.cos(i * i)))).toEqual(pinned);
  });

  it('covers the text in a long list of records, whatever the order of keys', () => {
    const rows = Array.from({ length: 300 }, (_, i) => ({ i, label: 'a' }));
    const summary = (row) => summariseArrays(rows.with(5, row), 256, false);
    expect(summary({ label: 'a', i: 5 })).toEqual(summary(rows[5]));
    expect(summary({ i: 5, label: 'b' })).not.toEqual(summary(rows[5]));
  });
});

describe('withFiles', () => {
  it('lends a folder, cuts its name from the result, and removes it', async () => {
    let lent;
    const result = await withFiles({ 'a/b.bin': Uint8Array.of(104, 105) }, async (folder) => {
      const path = join((lent = folder), 'a/b.bin');
      return { path, text: await readFile(path, 'utf8') };
    });
    expect(result).toEqual({ path: 'a/b.bin', text: 'hi' });
    expect(existsSync(lent)).toBe(false);
  });

  it('cuts the name from an error', async () => {
    await expect(withFiles({}, (folder) => readFile(join(folder, 'x')))).rejects.toMatchObject({
      message: "ENOENT: no such file or directory, open 'x'",
      path: 'x',
    });
  });

  it('refuses a name outside the folder', async () => {
    await expect(withFiles({ '../x': '' }, () => 1)).rejects.toThrow('leaves');
  });
});
