import { sourceOf } from '@gpr/core';
import { scratchFolder } from '@tools/testing';
import { spawnSync } from 'node:child_process';
import {
  existsSync,
  linkSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import {
  checkOutputs,
  inputFiles,
  openProfile,
  outputFiles,
  readRadargram,
  writeProfile,
  writeRadargram,
  writeWhole,
} from '../index';
import { grid, radargramOf } from '../test/in-memory';

const radargram = radargramOf(grid(3, 4), { gpsFixes: [{ trace: 0, latitude: 1, longitude: 2 }] });
const force = { overwrite: true };
let folder;
const at = (name) => join(folder, name);
const contents = () =>
  Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(at(name), 'latin1')]));

beforeEach(() => {
  folder = scratchFolder();
});

/** A source that does something after its first trace. */
function interrupted(act) {
  const source = sourceOf(radargram);
  async function* blocks() {
    yield* source.blocks({ traces: 1 });
    act();
    yield* source.blocks({ firstTrace: 1 });
  }
  return { ...source, blocks };
}

describe('an output appears whole or not at all', () => {
  test.each(['a.npy', 'a.bin', 'a.rd3', 'a.sgy'])(
    'a failure or an abort leaves an older %s as it was',
    async (name) => {
      await writeRadargram(at(name), radargramOf(grid(2, 2)));
      const before = contents();
      const failing = interrupted(() => {
        throw new Error('the source failed');
      });
      await expect(writeProfile(at(name), failing, force)).rejects.toThrow('the source failed');
      const controller = new AbortController();
      const aborted = interrupted(() => controller.abort(new Error('stopped')));
      await expect(
        writeProfile(at(name), aborted, { ...force, signal: controller.signal }),
      ).rejects.toThrow('stopped');
      expect(contents()).toEqual(before);
    },
  );

  test('while it is written, only a hidden draft exists', async () => {
    let seen;
    const { files } = await writeProfile(
      at('a.bin'),
      interrupted(() => (seen = readdirSync(folder))),
    );
    expect(seen).toEqual([expect.stringMatching(/^\.a\.bin\..*\.part$/)]);
    expect(files).toEqual(outputFiles(at('a.bin')));
    expect(readdirSync(folder)).toEqual(['a.bin', 'a.bin.gpr.json', 'a.hdr']);
  });

  test("a killed process's draft is cleared away, and a running one's is not", async () => {
    const drafts = [spawnSync('true').pid, process.pid].map((pid) => `.a.txt.${pid}-abc.part`);
    for (const name of drafts) writeFileSync(at(name), 'half');
    await writeWhole(at('a.txt'), ['wh', Buffer.from('ol'), 'é']);
    expect(readdirSync(folder)).toEqual([drafts[1], 'a.txt']);
    expect(readFileSync(at('a.txt'), 'utf8')).toBe('wholé');
  });

  test("an older output's GPS file does not outlive it", async () => {
    await writeRadargram(at('a.rd3'), radargram);
    await writeRadargram(at('a.rd3'), { ...radargram, gpsFixes: undefined }, force);
    expect(await readRadargram(at('a.rd3'))).not.toHaveProperty('gpsFixes');
  });

  test.each([
    ['a.rd3', 'a.rd3.rad'],
    ['a.dt1', 'a.gp2'],
    ['a.bin', 'a.bin.hdr'],
  ])('%s is not written beside %s, which would pass for its own', async (name, stray) => {
    writeFileSync(at(stray), 'theirs');
    await expect(writeRadargram(at(name), radargram, force)).rejects.toThrow(
      `${stray} would be read as part of it`,
    );
    expect(contents()).toEqual({ [stray]: 'theirs' });
  });

  test('a GPS file in other letter case does not become its positions', async () => {
    writeFileSync(at('a.COR'), '1 2020-01-01 10:00:00 60.0 N 10.0 E 5.0 M 1');
    const ignoresCase = existsSync(at('a.cor'));
    const outcome = await writeRadargram(at('a.rd3'), radargramOf(grid(3, 4)), force).then(
      async () => (await readRadargram(at('a.rd3'))).gpsFixes ?? 'no positions',
      ({ code }) => code,
    );
    expect(outcome).toBe(ignoresCase ? 'no positions' : 'cannot-write');
  });

  test('a file that appears meanwhile is not replaced', async () => {
    const racing = interrupted(() => writeFileSync(at('a.npy'), 'theirs'));
    await expect(writeProfile(at('a.npy'), racing)).rejects.toThrow('already exists');
    expect(contents()).toEqual({ 'a.npy': 'theirs' });
  });
});

describe('what is never replaced', () => {
  test('any file of an output, without overwrite', async () => {
    writeFileSync(at('a.hdr'), 'mine');
    await expect(writeRadargram(at('a.bin'), radargram)).rejects.toThrow(
      /a\.hdr: It already exists.*--force/,
    );
  });

  test('an input or its sidecars: by name, by case, by stem or by link', async () => {
    await writeRadargram(at('A.RD3'), radargram);
    symlinkSync(at('A.RD3'), at('soft.npy'));
    linkSync(at('A.COR'), at('hard.npy'));
    const alias = join(scratchFolder(), 'alias');
    symlinkSync(folder, alias);
    const before = contents();
    const source = await openProfile(at('A.RAD'));
    for (const path of [
      ...['A.RD3', 'A.RD7', 'a.rd7', 'soft.npy', 'hard.npy'].map(at),
      join(alias, 'A.RD7'),
    ]) {
      await expect(writeProfile(path, source, force)).rejects.toThrow('would overwrite the input');
    }
    await source.close();
    expect(contents()).toEqual(before);
  });

  test('the files of an input that cannot be read', async () => {
    for (const name of ['a.rd3', 'a.rad', 'a.cor', 'b.cor']) writeFileSync(at(name), '');
    expect(await inputFiles(at('a.rd3'))).toEqual(['a.rd3', 'a.rad', 'a.cor'].map(at));
  });

  test('a header that another profile needs', async () => {
    await writeRadargram(at('a.rd3'), radargram);
    await expect(writeRadargram(at('a.rd7'), radargram, force)).rejects.toThrow(
      'a.rad, which a.rd3 needs',
    );
    await writeRadargram(at('a.bin'), radargram);
    await writeRadargram(at('a.bin'), radargram, force);
    writeFileSync(at('a.dat'), '');
    await expect(writeRadargram(at('a.bin'), radargram, force)).rejects.toThrow(
      'a.hdr, which a.dat needs',
    );
  });

  test('one output by another, even in a folder that is still to be made', () => {
    expect(() => checkOutputs([at('new/a.rd3'), at('new/../new/a.rd7')], force)).toThrow(
      'would both write',
    );
    expect(() => checkOutputs(['a.rd3', 'a.bin', 'a.png', 'b.rd7'].map(at))).not.toThrow();
  });
});

test('a wrong path is explained', async () => {
  mkdirSync(at('folder.npy'));
  await expect(writeRadargram(at('folder.npy'), radargram, force)).rejects.toThrow('is a folder');
  await expect(writeRadargram(at('no/a.npy'), radargram)).rejects.toThrow(
    'its folder does not exist',
  );
  await expect(writeRadargram(at('a.tif'), radargram)).rejects.toMatchObject({
    code: 'bad-parameter',
  });
});
