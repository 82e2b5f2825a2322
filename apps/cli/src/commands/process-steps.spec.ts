import { openProfile, readRadargram, writeRadargram } from '@gpr/formats';
import { applySteps, bandPass, envelope, parseStep, stolt, subset } from '@gpr/filters';
import { collect, distanceAt } from '@gpr/core';
import { fitHyperbola } from '@gpr/depth';
import {
  describeWithData,
  describeWithProgram,
  runGpr,
  scratchFolder,
  testData,
} from '@tools/testing';
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

function noise(traces, samples, more) {
  const data = new Float32Array(traces * samples).map(
    (_, at) => (Math.imul(at, at * 2654435761) >> 20) / 7,
  );
  return { data, samples, traces, sampleIntervalNs: 0.1, ...more };
}
const largest = (values) => values.reduce((a, b) => Math.max(a, Math.abs(b)), 0);
const filtered = async (source, ...steps) =>
  collect(await applySteps(source, steps.map(parseStep)));

/** Follows the highest peak from trace to trace, so far each way. */
function strongestEvent(line, reach) {
  const { data, samples, sampleOffset, sampleIntervalNs } = line;
  const top = data.indexOf(data.reduce((a, b) => Math.max(a, b)));
  return [-samples, samples].flatMap((step) => {
    let at = top;
    return Array.from({ length: reach }, () => {
      const near = data.subarray(at + step - 2, at + step + 3);
      at += step - 2 + near.indexOf(Math.max(...near));
      const timeNs = (sampleOffset + (at % samples)) * sampleIntervalNs;
      return { distanceM: distanceAt(line, Math.floor(at / samples)), timeNs };
    });
  });
}

describe('migration on several threads', () => {
  const cwd = scratchFolder();
  const line = noise(3500, 40, { traceSpacingM: 0.02 });
  const run = (input, threads, output) => {
    const steps = ['subtract-mean-trace:window-length=9', 'stolt:velocity=0.1', 'envelope'].flatMap(
      (text) => ['-s', text],
    );
    return runGpr(['process', input, ...steps, '--parallel', threads, '-o', output], { cwd });
  };
  beforeAll(() => writeRadargram(join(cwd, 'line.npy'), line));

  test('gives the same bytes as on one', async () => {
    for (const threads of ['1', '3']) await run('line.npy', threads, `${threads}.npy`);
    expect(readFileSync(join(cwd, '3.npy')).equals(readFileSync(join(cwd, '1.npy')))).toBe(true);
  });

  test('so does kirchhoff, whose blocks are shared out only with a reach as wide as this', async () => {
    await writeRadargram(join(cwd, 'dense.npy'), noise(35_000, 128, { traceSpacingM: 0.001 }));
    const migrated = async (threads) => {
      const line = `process dense.npy -s kirchhoff:velocity=0.3 --parallel ${threads} -o k${threads}.npy`;
      await runGpr(line.split(' '), { cwd });
      return readFileSync(join(cwd, `k${threads}.npy`));
    };
    const [alone, shared] = await Promise.all([1, 3].map(migrated));
    expect(shared.equals(alone)).toBe(true);
  });

  test("another thread's error is reported, and nothing is written", async () => {
    await writeRadargram(join(cwd, 'gap.npy'), { ...line, data: line.data.with(1500 * 40, NaN) });
    const { status, stderr } = await run('gap.npy', '2', 'never.npy');
    expect(stderr).toMatch(/gap\.npy: Trace 1496 holds NaN/);
    expect(status).toBe(1);
    expect(readdirSync(cwd).filter((name) => name.includes('never'))).toEqual([]);
  });
});

describe('elevations from a file', () => {
  const cwd = scratchFolder();
  const run = (text) => {
    writeFileSync(join(cwd, 'levels.csv'), text);
    const step = 'topography:velocity=0.1,elevations=levels.csv';
    return runGpr(['process', 'line.npy', '-s', step, '-o', 'out.npy', '--force'], { cwd });
  };
  beforeAll(() => writeRadargram(join(cwd, 'line.npy'), noise(3, 4, { traceSpacingM: 1 })));

  test.each([
    '0 10\n2 10.05\n',
    '\ufeffLine 7\r\nElevation (m);Note;Distance\r\n10;start;0\r\n\r\n10,05;end;2\r\n',
  ])('%j goes into the history as numbers', async (text) => {
    expect(await run(text)).toMatchObject({ status: 0 });
    const { samples, history } = await readRadargram(join(cwd, 'out.npy'));
    expect([samples, history[0].parameters.elevations.flat()]).toEqual([14, [0, 10, 2, 10.05]]);
  });

  test('a long table is counted, not listed', async () => {
    await run('0 10\n1 10\n2 10\n3 10\n4 10\n');
    const { stdout } = await runGpr(['info', 'out.npy'], { cwd });
    expect(stdout).toContain('topography:velocity=0.1,elevations=<5 rows>');
  });

  test.each([
    ['distance,elevation\n0,10\n2,high\n', 'Line 3 has "high"'],
    ['distance (ft),elevation\n0,10\n', 'in feet'],
    ['lat,lon,elevation\n60,10,5\n', '--gps'],
  ])('%j is refused', async (text, cause) => {
    expect((await run(text)).stderr).toMatch(new RegExp(`levels.csv: .*${cause}`));
  });
});

describeWithProgram('python3', 'band-pass', () => {
  test("agrees with SciPy's sosfiltfilt away from the ends", () => {
    const trace = noise(1, 2000);
    const script = `import json, sys, scipy.signal as s
band = s.butter(3, [200, 900], 'bandpass', fs=1e4, output='sos')
print(json.dumps(s.sosfiltfilt(band, json.load(sys.stdin)).tolist()))`;
    const expected = JSON.parse(
      execFileSync('/usr/bin/python3', ['-c', script], { input: JSON.stringify([...trace.data]) }),
    );
    const errors = bandPass(trace, { low: 200, high: 900, order: 3 }).data.map(
      (value, i) => value - expected[i],
    );
    expect(largest(errors.subarray(600, 1400)) / largest(expected)).toBeLessThan(1e-6);
  });
});

describeWithData('on real profiles', () => {
  test('a GSSI line with no GPS has its length and times, and can be migrated', async () => {
    const source = await openProfile(testData('radar/gssi/gprpy/FILE____032.DZT'));
    const migrated = await filtered(source, 'stolt:velocity=0.1');
    await source.close();
    expect(distanceAt(migrated, migrated.traces - 1)).toBeCloseTo(20.78, 6);
    expect((migrated.samples - 1) * migrated.sampleIntervalNs).toBeCloseTo(47.90625, 6);
    expect(migrated.data.every(Number.isFinite)).toBe(true);
  });

  test('a line in feet and the same line in metres give one migrated image', async () => {
    const folder = scratchFolder();
    const original = testData('radar/dt1/gprpy-comoffs/XLINE00');
    const header = readFileSync(`${original}.HD`, 'latin1');
    expect(header).toMatch(/POSITION UNITS\s*= ft/);
    const metric = header
      .replace(/(POSITION UNITS\s*=) ft/, '$1 m')
      .replace(
        /((?:ING POSITION|FINAL POSITION|STEP SIZE USED|SEPARATION)\s*=)\s*([\d.]+)/g,
        (_, key, feet) => `${key} ${feet * 0.3048}`,
      );
    writeFileSync(join(folder, 'line.HD'), metric);
    writeFileSync(join(folder, 'line.DT1'), readFileSync(`${original}.DT1`));
    const migrate = async (path) => stolt(await readRadargram(path), { velocity: 0.1 }).data;
    const [feet, metres] = [
      await migrate(`${original}.DT1`),
      await migrate(join(folder, 'line.DT1')),
    ];
    expect(largest(feet.map((value, i) => value - metres[i])) / largest(feet)).toBeLessThan(1e-4);
  });

  test('migration at the fitted velocity collapses a hyperbola of the MALA sample', async () => {
    const source = await openProfile(testData('radar/mala/gprpymini/utility_example.rd3'));
    const ready = await filtered(
      source,
      ...['dewow:window=6', 'time-zero', 'subtract-mean-trace:window-length=200'],
      ...['band-pass:low=110,high=830', 'power-gain', 'subset:last-sample=199'],
    );
    await source.close();
    // The thin pipe. The stronger one beside it is wide, so its fit gives too high a velocity.
    const pipe = (line) =>
      subset(line, { firstTrace: 185, lastTrace: 345, firstSample: 85, lastSample: 140 });
    const fitted = fitHyperbola(strongestEvent(pipe(ready), 55)).velocity;
    const energy = ({ data }) => data.reduce((sum, value) => sum + value ** 2, 0);
    /** The share of its energy that lies over a quarter of a metre to the side. */
    const spread = (line) =>
      1 - energy(subset(pipe(line), { firstTrace: 52, lastTrace: 108 })) / energy(pipe(line));
    const [slow, right, fast] = [0.7, 1, 1.3].map((share) =>
      spread(stolt(ready, { velocity: share * fitted })),
    );
    expect(right).toBeLessThan(0.6 * spread(ready));
    expect(right).toBeLessThan(Math.min(slow, fast));
  });

  test('the two migrations agree on the MALA sample', async () => {
    const source = await openProfile(testData('radar/mala/gprpymini/utility_example.rd3'));
    const ready = [
      'dewow:window=6',
      'time-zero',
      'subtract-mean-trace',
      'band-pass:low=150,high=800',
      'power-gain',
    ];
    const images = [];
    for (const name of ['stolt', 'kirchhoff']) {
      images.push(
        subset(envelope(await filtered(source, ...ready, `${name}:velocity=0.1`)), {
          firstSample: 40,
        }).data,
      );
    }
    await source.close();
    expect(
      largest(images[0].map((value, i) => value - images[1][i])) / largest(images[0]),
    ).toBeLessThan(0.1);
  });
});
