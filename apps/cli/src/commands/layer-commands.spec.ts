import { describeWithProgram, runGpr, scratchFolder } from '@tools/testing';
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeSnowLine } from './test/snow-line';

const cwd = scratchFolder();
const gpr = (line) => runGpr(line.split(' '), { cwd });
const read = (name) => readFileSync(join(cwd, name), 'utf8');
const write = (name, text) => writeFileSync(join(cwd, name), text);

writeSnowLine(cwd, 'a', { timeOf: (trace) => 20 + Math.sin((Math.PI * trace) / 20) });
writeSnowLine(cwd, 'b', { longitude: -36.001 });
writeSnowLine(cwd, 'blind', { longitude: null });
write('two.csv', 'trace,sample,layer\n15,200,top\n25,300,bed\n');

test('from two anchors to the water equivalent', async () => {
  expect((await gpr('pick a.rd3 --through 0:200 40:200 -o a.csv')).status).toBe(0);
  const { stdout, stderr } = await gpr(
    'stats a.rd3 --picks a.csv --velocity 0.2 --density 0.3 --json',
  );
  expect(stderr).toBe('');
  expect(JSON.parse(stdout)).toMatchObject({
    total_measurements: 41,
    mean_depth_meters: expect.closeTo(2, 3),
    max_depth_meters: expect.closeTo(2.1, 3),
    mean_swe_gcm2: expect.closeTo(60, 1),
    files: [{ path: 'a.rd3', total_measurements: 41 }],
  });
});

test('the table names the relation, and pools the files', async () => {
  write('pit.csv', 'depth;density\n0;0,3\n9;0,5\n');
  const { stdout } = await gpr(
    'stats a.rd3 b.rd3 --picks two.csv two.csv --layer top --density-table pit.csv',
  );
  expect(stdout).toMatch(/^All +2 +2\.3916 +0\.0000 /m);
  expect(stdout).toContain('Kovacs');
});

test('a saved transect, with its own GPS or the original file, gives the lines of the original', async () => {
  const depth = '--velocity 0.2 --first-arrival 50 --direct-wave';
  write('local.csv', 'trace,sample\n3,100\n13,200\n');
  await gpr('process a.rd3 -s subset:first-trace=12,first-sample=100 -s dc-shift -o part.bin');
  await gpr(`xyz a.rd3 --picks two.csv ${depth} -o whole.xyz`);
  await gpr(`xyz part.bin --picks local.csv ${depth} -o part.xyz`);
  await gpr(`xyz part.bin --picks local.csv ${depth} --gps b.cor -o moved.xyz`);
  expect(read('whole.xyz')).toBe(
    '75.0001500 -36.0000000 -1.600000\n75.0002500 -36.0000000 -2.600000\n',
  );
  expect(read('part.xyz')).toBe(read('whole.xyz'));
  expect(read('moved.xyz')).toBe(read('whole.xyz').replaceAll('36.000', '36.001'));
});

test.each([
  ['a.rd3 --picks far.csv --velocity 0.2', 1, /far\.csv: Trace 41.*outside a\.rd3/],
  ['a.rd3 --picks other.txt --velocity 0.2', 1, /other\.txt: .*90 traces × 30 samples/],
  ['blind.rd3 --picks two.csv --velocity 0.2', 1, /blind\.rd3: .*no GPS/],
  ['a.rd3 b.rd3 --picks two.csv --velocity 0.2', 2, /2 profiles but 1 layer file/],
  ['--picks two.csv a.rd3 --velocity 0.2', 2, /before --picks/],
  ['a.rd3 --picks two.csv', 2, /--velocity/],
  ['a.rd3 --picks two.csv --velocity 0.2 --antenna-separation 1', 2, /need --direct-wave/],
])('xyz %s is refused, with no output', async (args, status, message) => {
  write('far.csv', 'trace,sample\n1,1\n41,1\n');
  write('other.txt', '; File Dimension: 90 x 30\n; X Y\n1 1\n');
  expect(await gpr(`xyz ${args} -o no.xyz`)).toMatchObject({
    status,
    stderr: expect.stringMatching(message),
  });
  expect(existsSync(join(cwd, 'no.xyz'))).toBe(false);
});

test('one GPS file for two lines draws a warning', async () => {
  const { stderr } = await gpr(
    'xyz a.rd3 b.rd3 --picks two.csv two.csv --velocity 0.2 --gps b.cor -o both.xyz',
  );
  expect(stderr).toMatch(/^warning: All the profiles get their positions from b\.cor/);
});

test('two layers do not become one surface without a warning', async () => {
  const said = async (line) => (await gpr(`${line} --force`)).stderr;
  const xyz = 'xyz a.rd3 --picks two.csv --velocity 0.2';
  expect(await said(`${xyz} -o mixed.xyz`)).toMatch(/a\.rd3: .* 2 layers apart\. Give --layer/);
  expect(await said(`${xyz} --layer bed -o bed.xyz`)).toBe('');
  expect(await said(`${xyz} -o mixed.csv`)).toBe('');
  expect(await said('grid mixed.csv -o mixed.tif')).toMatch(/mixed\.csv: It has several layers/);
  write('names.csv', 'lat,lon,z,layer,profile\n60,8,-1,x,a\n60.001,8,-1,y,b\n60,8.001,-1,y,b\n');
  expect(await said('grid names.csv -o names.tif')).toBe('');
});

test.each([
  ['Depth (cm)', -150],
  ['Depth (in)', -60],
  ['depth', 1.5],
])('a column %s of %d is not passed off as negated metres', async (name, value) => {
  const rows = ['60,8', '60.001,8', '60,8.001'].map((place) => `${place},${value}\n`);
  write('theirs.csv', `lat,lon,${name}\n${rows.join('')}`);
  const grid = 'grid theirs.csv -o theirs.tif --force';
  expect((await gpr(grid)).stderr).toContain(`The column "${name}" is taken as it stands`);
  expect(await gpr(`${grid} --column depth`)).toMatchObject({ status: 0, stderr: '' });
});

test('a wrong column is answered with all those that gpr xyz wrote', async () => {
  await gpr('xyz a.rd3 --picks two.csv --density 0.3 -o swe.csv');
  const { stderr } = await gpr('grid swe.csv --column swe -o swe.tif');
  expect(stderr).toMatch(/swe_gcm2.*layer, profile"/);
});

test('a layer file is not overwritten by its own points', async () => {
  const { status } = await gpr('xyz a.rd3 --picks two.csv --velocity 0.2 -o two.csv --force');
  expect(status).toBe(1);
  expect(read('two.csv')).toContain('15,200,top');
});

describeWithProgram('gdallocationinfo', 'a GeoTIFF in GDAL', () => {
  test.each([
    ['UTM north', 75, -36],
    ['UTM south, across 180°', -45, 179.9995],
    ['the Antarctic plateau', -85, 120],
  ])('has each value in its place: %s', async (_, latitude, longitude) => {
    const wrapped = (degrees) => (degrees > 180 ? degrees - 360 : degrees);
    const corners = [0, 1].flatMap((north) =>
      [0, 1].map(
        (east) =>
          `${latitude + north / 1e4} ${wrapped(longitude + east / 1e3)} ${north + 2 * east}\n`,
      ),
    );
    write('plane.xyz', corners.join(''));
    expect((await gpr('grid plane.xyz --cell 0.1 -o plane.tif --force')).status).toBe(0);
    const place = [wrapped(longitude + 0.75e-3), latitude + 0.25e-4].map(String);
    const value = execFileSync('gdallocationinfo', ['-wgs84', '-valonly', 'plane.tif'], {
      cwd,
      input: place.join(' '),
    });
    expect(Number(value)).toBeCloseTo(1.75, 1);
  });
});
