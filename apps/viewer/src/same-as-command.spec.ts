import {
  describeWithData,
  describeWithProgram,
  gprPath,
  runGpr,
  scratchFolder,
  testData,
} from '@tools/testing';
import { execFileSync } from 'node:child_process';
import { copyFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { layerSample, writeLine } from './test/survey';
import { useBrowser } from './test/viewer-page';

describeWithProgram('chromium', 'the viewer gives what the command gives', () => {
  const { view } = useBrowser();

  async function gpr(cwd, ...args) {
    const { status, stdout, stderr } = await runGpr(args, { cwd });
    if (status !== 0) throw new Error(stderr);
    return stdout;
  }

  const sameBytes = (a, b) => readFileSync(a).equals(readFileSync(b));

  describeWithData('on a real profile', () => {
    test('for filtered data, a guided layer, its statistics and its positions', async () => {
      const cwd = scratchFolder();
      for (const extension of ['rd3', 'rad']) {
        copyFileSync(
          testData(`radar/mala/gprpymini/utility_example.${extension}`),
          join(cwd, `real.${extension}`),
        );
      }
      const extent = JSON.parse(await gpr(cwd, 'info', 'real.rd3', '--json'));
      const fix = (trace, east) => `${trace}\t2024-05-01\t12:00:00\t45\tS\t${east}\tE\t10\tM\t1\n`;
      writeFileSync(join(cwd, 'real.cor'), fix(1, 170) + fix(extent.traces, 170.0002));
      const { viewer } = await view(cwd, ['real.rd3'], extent);
      await viewer.addStep('subtract mean', { 'Window length': '60' });
      await viewer.addStep('time varying', { 'Linear gain': '135', 'Exponential gain': '20' });
      await viewer.addStep('dc removal');
      const steps = [
        'subtract-mean-trace:window-length=60',
        'time-varying-gain:linear-gain=135,exponential-gain=20',
        'dc-removal',
      ].flatMap((step) => ['-s', step]);
      await gpr(cwd, 'process', 'real.rd3', ...steps, '-o', 'real.bin');
      expect(sameBytes(await viewer.exported('ENVI raster'), join(cwd, 'real.bin'))).toBe(true);

      await viewer.setDepth({ Velocity: '0.1', Density: '0.3', 'First arrival': '25' });
      await viewer.page.getByLabel('Direct-wave adjustment').check();
      await viewer.pick('Guided', [100, 80], [1100, 90]);
      const picks = await viewer.exported('Layer file');
      const depth = '--velocity 0.1 --density 0.3 --first-arrival 25 --direct-wave'.split(' ');
      const stats = JSON.parse(
        await gpr(cwd, 'stats', 'real.rd3', '--picks', picks, ...depth, '--json'),
      );
      const mean = viewer.page.getByRole('row', { name: 'Mean' }).getByRole('cell');
      expect(stats.total_measurements).toBeGreaterThan(990);
      expect(await mean.allTextContents()).toEqual([
        stats.mean_depth_meters.toFixed(3),
        stats.mean_swe_gcm2.toFixed(2),
      ]);
      await gpr(cwd, 'xyz', 'real.rd3', '--picks', picks, ...depth, '-o', 'real.xyz');
      expect(readFileSync(await viewer.exported('XYZ'), 'utf8')).toBe(
        readFileSync(join(cwd, 'real.xyz'), 'utf8'),
      );
    });
  });

  test('for CSV and GeoJSON of two layers, and for the figure’s size', async () => {
    const cwd = scratchFolder();
    writeLine(cwd, 'line');
    const { viewer } = await view(cwd, ['line.rd3']);
    await viewer.setDepth({ Velocity: '0.23', Density: '0.35' });
    await viewer.pick('Polyline', [10, 40], [200, 60]);
    await viewer.button('New layer').click();
    await viewer.pick(
      'Guided',
      [20, Math.round(layerSample(20))],
      [580, Math.round(layerSample(580))],
    );
    const picks = await viewer.exported('Layer file');
    for (const format of ['CSV', 'GeoJSON']) {
      const output = join(cwd, `out.${format.toLowerCase()}`);
      await gpr(
        cwd,
        'xyz',
        'line.rd3',
        '--picks',
        picks,
        '--velocity',
        '0.23',
        '--density',
        '0.35',
        '-o',
        output,
      );
      expect(readFileSync(await viewer.exported(format), 'utf8')).toBe(
        readFileSync(output, 'utf8'),
      );
    }
    await gpr(cwd, 'process', 'line.rd3', '-o', 'line.png');
    const signatureAndSize = (path) => readFileSync(path).subarray(0, 24);
    expect(signatureAndSize(await viewer.exported('Whole profile'))).toEqual(
      signatureAndSize(join(cwd, 'line.png')),
    );
  });

  test('for a saved recipe, a copied command and a whole folder', async () => {
    const cwd = scratchFolder();
    const stem = "it's $HOME";
    writeLine(cwd, stem);
    writeLine(cwd, 'second');
    writeFileSync(join(cwd, 'without-header.rd3'), 'not radar');
    const { viewer } = await view(cwd, ['.', '--time-window', '60']);
    await viewer.addStep('dewow', { Window: '4' });
    await viewer.addStep('power gain', { Power: '1.5' });

    await viewer.button('Copy command').click();
    await viewer.sees('Copied');
    const command = await viewer.page.evaluate(() => navigator.clipboard.readText());
    execFileSync('sh', ['-c', `gpr() { "${process.execPath}" "${gprPath}" "$@"; }; ${command}`], {
      cwd,
      stdio: 'ignore',
    });
    const expected = join(cwd, `${stem}-processed.bin`);
    const recipe = await viewer.saved(() => viewer.button('Save recipe').click());
    await gpr(
      cwd,
      'process',
      'second.rd3',
      '--time-window',
      '60',
      '--recipe',
      recipe,
      '-o',
      'by-recipe.bin',
    );
    expect(sameBytes(join(cwd, 'by-recipe.bin'), expected)).toBe(true);

    await viewer.button('Apply to folder…').click();
    await viewer.box('File names').fill('t{n:02}.bin');
    await viewer.button('Apply').click();
    await viewer.sees('2 of 3 done, 1 failed');
    await viewer.sees(/without-header\.rd3: .*header/);
    expect(readdirSync(join(cwd, 'filtered')).filter((name) => name.endsWith('.bin'))).toEqual([
      't01.bin',
      't02.bin',
    ]);
    expect(sameBytes(join(cwd, 'filtered/t02.bin'), expected)).toBe(true);
  });
});
