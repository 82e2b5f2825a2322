import { createRaster, openRaster, writeRaster } from '@ese/types';
import { runGpr, scratchFolder, workspaceRoot } from '@tools/testing';
import fc from 'fast-check';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import maximumFilter from '../../../examples/maximum-filter/maximum_filter.js';

const example = (path) => join(workspaceRoot, 'examples', path);

const largest = (values) => Math.max(...values.filter((value) => !Number.isNaN(value)));

function rasterOf(lines) {
  const size = { columns: lines[0].length, rows: lines.length, bands: 1, dataType: 'float32' };
  const read = ({ column, row, columns, rows }) =>
    lines.slice(row, row + rows).flatMap((line) => line.slice(column, column + columns));
  return createRaster({ ...size, read });
}

describe('the maximum filter example', () => {
  it('agrees with a search of each square, for any size and any part', async () => {
    const pixel = fc.oneof(
      { arbitrary: fc.integer({ min: -99, max: 99 }), weight: 60 },
      fc.constant(NaN),
    );
    const grid = fc
      .integer({ min: 1, max: 12 })
      .chain((n) => fc.array(fc.array(pixel, { minLength: n, maxLength: n }), { minLength: 1 }));
    const agrees = async (lines, size, x, y) => {
      const [column, row] = [x % lines[0].length, y % lines.length];
      const around = (items, i) =>
        items.slice(Math.max(0, i - (size >> 1)), i - (size >> 1) + size);
      const expected = lines.flatMap((line, j) =>
        line
          .map((_, i) => largest(around(lines, j).flatMap((near) => around(near, i))))
          .slice(j < row ? Infinity : column),
      );
      const { output_raster } = maximumFilter({ input_raster: rasterOf(lines), kernel_size: size });
      expect([...(await createRaster(output_raster).read({ column, row }))]).toEqual(expected);
    };
    const size = fc.oneof(fc.integer({ min: 1, max: 7 }), fc.integer({ min: 1, max: 30 }));
    await fc.assert(fc.asyncProperty(grid, size, fc.nat(), fc.nat(), agrees), {
      seed: 1,
      numRuns: 300,
    });
  });

  it('joins the reads of a raster too wide for one', async () => {
    const lines = [5, 1, 2, 0, 0, 0, 7].map((value) => Array(70_000).fill(value));
    const { output_raster } = maximumFilter({ input_raster: rasterOf(lines), kernel_size: 3 });
    const pixels = await createRaster(output_raster).read();
    expect(lines.map((_, row) => pixels[row * 70_000 + 9])).toEqual([5, 5, 2, 2, 0, 7, 7]);
  });

  it('runs from its task file', async () => {
    const cwd = scratchFolder();
    await writeRaster(join(cwd, 'in.dat'), rasterOf([[1, 5, 2, 0, -1]]));
    const file = example('maximum-filter/maximum_filter.task');
    const { stdout } = await runGpr(['task', 'run', file, 'input_raster=in.dat'], { cwd });
    const result = await openRaster(JSON.parse(stdout).output_raster);
    expect([...(await result.read())]).toEqual([5, 5, 5, 2, 0]);
  });
});

describe('the water equivalent example', () => {
  it('gives each line and the whole survey', async () => {
    const folder = scratchFolder();
    // At 1 ns a sample and 0.2 m/ns, sample n is (n - 5) / 10 m below the first arrival.
    for (const [line, samples] of Object.entries({ a: [15, 25], b: [50] })) {
      writeFileSync(join(folder, `${line}.rad`), 'SAMPLES:64\nFREQUENCY:1000\nLAST TRACE:2\n');
      writeFileSync(join(folder, `${line}.rd3`), new Int16Array(128));
      const rows = samples.map((sample, trace) => `${trace},${sample}\n`);
      writeFileSync(join(folder, `${line}.csv`), ['trace,sample\n', ...rows].join(''));
    }
    writeFileSync(join(folder, '0-notes.csv'), 'not,a,layer\n');
    const file = example('water-equivalent/water_equivalent.workflow');
    const { stdout, stderr } = await runGpr([
      'workflow',
      'run',
      file,
      `folder=${folder}`,
      'density=0.4',
      'velocity=0.2',
      'first_arrival=5',
    ]);
    expect(stderr).toBe('');
    expect(JSON.parse(stdout)).toMatchObject({
      total_measurements: 3,
      mean_depth_meters: expect.closeTo(2.5),
      mean_swe_gcm2: expect.closeTo(100),
      lines: [join(folder, 'a.rd3'), join(folder, 'b.rd3')],
      line_swe_gcm2: [expect.closeTo(60), expect.closeTo(180)],
    });
  });
});
