import { describeWithProgram, scratchFolder } from '@tools/testing';
import { execFileSync, spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { writeRadargram } from './index';
import { grid, radargramOf } from './test/in-memory';
import { transposed } from './test/instrument-files';

const values = grid(5, 7, (j, i) => j * 100 - i / 8);
const mapFixes = [0, 4].map((trace) => ({ trace, x: 500_000 + trace, y: 7_000_000.25 }));

async function written(name) {
  const path = join(scratchFolder(), name);
  await writeRadargram(path, radargramOf(values, { sampleIntervalNs: 0.1524, mapFixes }));
  return path;
}

function python(script, path) {
  return JSON.parse(
    execFileSync('/usr/bin/python3', ['-c', `import json, sys\n${script}`, path], {
      encoding: 'utf8',
    }),
  );
}

function describeWithModule(name, body) {
  if (spawnSync('/usr/bin/python3', ['-c', `import ${name}`]).status === 0) describe(name, body);
  else describe.skip(`${name} (needs Debian's python3-${name})`, body);
}

describeWithProgram('gdal_translate', 'GDAL', () => {
  test('reads our ENVI upright', async () => {
    const args = ['-q', '-of', 'XYZ', await written('a.bin'), '/vsistdout/'];
    const rows = execFileSync('gdal_translate', args, { encoding: 'utf8' }).trim().split('\n');
    expect(rows.map((row) => Number(row.split(' ')[2]))).toEqual(transposed(values).flat());
  });
});

describeWithModule('segyio', () => {
  test('reads our SEG-Y', async () => {
    const script = `import segyio
f = segyio.open(sys.argv[1], ignore_geometry=True)
h = f.header[4]
print(json.dumps([f.trace.raw[:].tolist(), f.bin[3217], h[117], h[71], h[73], h[77], bytes(f.text[0]).decode()]))`;
    const text = expect.stringMatching(/^C 1 .{156}C 3 SAMPLE INTERVAL 152.4 PICOSECONDS.*C40 END/);
    expect(python(script, await written('a.sgy'))).toEqual([
      values,
      152,
      152,
      -100,
      50_000_400,
      700_000_025,
      text,
    ]);
  });
});

describeWithModule('numpy', () => {
  test('reads our .npy', async () => {
    const script =
      'import numpy\na = numpy.load(sys.argv[1])\nprint(json.dumps([a.dtype.str, a.tolist()]))';
    expect(python(script, await written('a.npy'))).toEqual(['<f4', values]);
  });
});
