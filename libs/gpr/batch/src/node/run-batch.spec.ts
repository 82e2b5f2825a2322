import { readRadargram, writeRadargram } from '@gpr/formats';
import { scratchFolder } from '@tools/testing';
import { once } from 'node:events';
import { readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { formatRecipe, readRecipe, runBatch } from '../index';

/** A folder with `a.rd3` of 10 traces and `b.rd3` of 20. Each trace is filled with its number. */
async function survey() {
  const folder = scratchFolder();
  const at = (name) => join(folder, name);
  for (const [name, traces] of Object.entries({ 'a.rd3': 10, 'b.rd3': 20 })) {
    const data = Float32Array.from({ length: traces * 4 }, (_, k) => Math.floor(k / 4));
    await writeRadargram(at(name), { data, traces, samples: 4, sampleIntervalNs: 0.1 });
  }
  const list = () => readdirSync(folder, { recursive: true }).sort();
  return { at, list, inputs: [at('a.rd3'), at('b.rd3')], outDir: at('out') };
}

const runningMean = (length) => [
  { step: 'subtract_mean_trace', parameters: { window_length: length } },
];
const statuses = (outcomes) => outcomes.map(({ status }) => status);

describe('runBatch', () => {
  it('takes a percentage of each file, and reports progress up to the whole', async () => {
    const { at, inputs, outDir } = await survey();
    const shares = [];
    const onProgress = ({ share }) => shares.push(share);
    await runBatch({ inputs, outDir, steps: runningMean('40%') }, { onProgress, parallel: 1 });
    // Windows of 4 and 8 traces reach 2 and 4 ahead of the first.
    expect((await readRadargram(at('out/a.bin'))).data[0]).toBe(-1);
    expect((await readRadargram(at('out/b.bin'))).data[0]).toBe(-2);
    expect(shares).toEqual(shares.toSorted((a, b) => a - b));
    expect(shares.at(-1)).toBe(1);
  });

  it('finds in a dry run what would fail, and writes nothing', async () => {
    const { at, list, inputs, outDir } = await survey();
    const before = list();
    const options = { dryRun: true, log: { path: at('run.log') } };
    const outcomes = await runBatch({ inputs, outDir, steps: runningMean(15) }, options);
    expect(statuses(outcomes)).toEqual(['failed', 'planned']);
    expect(outcomes[0].error.message).toContain('a.rd3: subtract_mean_trace');
    expect(list()).toEqual(before);
  });

  it('replaces an older output only when told to', async () => {
    const { at, inputs } = await survey();
    const request = { inputs, outDir: at('.'), name: '{stem}.npy' };
    writeFileSync(at('a.npy'), 'older');
    expect(statuses(await runBatch(request))).toEqual(['failed', 'done']);
    expect(readFileSync(at('a.npy'), 'utf8')).toBe('older');
    expect(statuses(await runBatch({ ...request, overwrite: true }))).toEqual(['done', 'done']);
  });

  it('takes a folder for the profiles in it', async () => {
    const { at, inputs, outDir } = await survey();
    const outcomes = await runBatch({ inputs: [at('.')], outDir }, { dryRun: true });
    expect(outcomes.flatMap((outcome) => outcome.inputs)).toEqual(inputs);
    await expect(runBatch({ inputs: [scratchFolder()], outDir })).rejects.toThrow('no radar');
  });

  it('joins inputs before the steps', async () => {
    const { at, inputs } = await survey();
    await runBatch({ inputs, join: true, output: at('ab.npy'), steps: runningMean('100%') });
    const { traces, data } = await readRadargram(at('ab.npy'));
    expect(traces).toBe(30);
    expect(data[0]).toBeCloseTo(-(45 + 190) / 30, 5);
  });

  it('appends to a log, or starts it afresh', async () => {
    const { at, inputs, outDir } = await survey();
    const logged = async (append) => {
      await runBatch({ inputs, outDir }, { log: { path: at('run.log'), append } });
      return readFileSync(at('run.log'), 'utf8').match(/\d done, \d failed/g);
    };
    await logged();
    expect(await logged()).toEqual(['2 done, 0 failed', '0 done, 2 failed']);
    expect(await logged(false)).toEqual(['0 done, 2 failed']);
  });

  it("keeps a URL's login and query out of names, outcomes and the log", async () => {
    const { at, outDir } = await survey();
    const server = createServer((_, response) => response.writeHead(404).end());
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const inputs = [`http://me:secret@127.0.0.1:${server.address().port}/a.rd3?key=secret.1`];
    const run = runBatch({ inputs, outDir }, { log: { path: at('run.log') } });
    const outcomes = await run.finally(() => server.close().closeAllConnections());
    expect(outcomes).toMatchObject([{ status: 'failed', output: at('out/a.bin') }]);
    expect(JSON.stringify(outcomes) + readFileSync(at('run.log'), 'utf8')).not.toContain('secret');
  });

  it('keeps what is finished when cancelled, and logs it', async () => {
    const { at, inputs, outDir } = await survey();
    const cancelling = new AbortController();
    const options = {
      ...{ signal: cancelling.signal, parallel: 1, log: { path: at('run.log') } },
      onOutcome: () => cancelling.abort(new Error('Enough.')),
    };
    await expect(runBatch({ inputs, outDir }, options)).rejects.toThrow('Enough.');
    expect(readdirSync(outDir).sort()).toEqual(['a.bin', 'a.bin.gpr.json', 'a.hdr']);
    expect(readFileSync(at('run.log'), 'utf8')).toContain('cancelled: 1 done');
  });

  it.each([
    ['one name for two', () => [{ name: 'all.bin' }], /Both .*a.rd3 and .*b.rd3/],
    ['one file for two', (at) => [{ outDir: undefined, output: at('c.bin') }], /--join/],
    [
      'a missing folder',
      (at) => [{ join: true, outDir: undefined, output: at('no/c.bin') }],
      /folder does not exist/,
    ],
    ['no output', () => [{ outDir: undefined }], /--out-dir/],
    ['an unknown format', () => [{ name: '{stem}.jpg' }], /\.npy.*\.png/],
    ["an input's header", (at) => [{ outDir: at('.'), name: '{stem}.rd7' }], /input .*a.rad/],
    ['an input, by a link', (at) => [{ outDir: at('here'), name: '{stem}.rd3' }], /input/],
    ['a log on an input', (at) => [{}, { log: { path: at('b.rad') } }], /input .*b.rad/],
    ['too few layer files', () => [{ name: '{n}.png', picks: ['a.csv'] }], /as many layer files/],
    ['layers with no figure', () => [{ picks: ['a.csv', 'b.csv'] }], /only on a figure/],
    ['no workers', () => [{}, { parallel: 0 }], /1 to 256/],
  ])('refuses %s before any work', async (_, change, message) => {
    const { at, inputs, outDir } = await survey();
    symlinkSync('.', at('here'));
    const before = readdirSync(at('.'));
    const [request, options] = change(at);
    const run = runBatch({ inputs, outDir, overwrite: true, ...request }, options);
    await expect(run).rejects.toThrow(message);
    expect(readdirSync(at('.'))).toEqual(before);
  });
});

describe('readRecipe', () => {
  const steps = runningMean('40%');

  it('reads an output, its sidecar, and JSON as Notepad saves it', async () => {
    const { at } = await survey();
    await runBatch({ inputs: [at('a.rd3')], output: at('c.npy'), steps });
    writeFileSync(at('steps.json'), `\ufeff${formatRecipe(steps)}`, 'utf16le');
    for (const name of ['c.npy', 'c.npy.gpr.json', 'steps.json']) {
      expect(await readRecipe(at(name))).toEqual(steps);
    }
  });

  it('names a file that holds no steps', async () => {
    const { at } = await survey();
    writeFileSync(at('cut.json'), '[{');
    await expect(readRecipe(at('a.rd3'))).rejects.toThrow('a.rd3: It records no steps');
    await expect(readRecipe(at('cut.json'))).rejects.toThrow('cut.json: ');
  });
});
