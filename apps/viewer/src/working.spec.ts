import { describeWithProgram, scratchFolder } from '@tools/testing';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { amplitude, layerSample, line, target, targetSample, writeLine } from './test/survey';
import { useBrowser } from './test/viewer-page';

describeWithProgram('chromium', 'working in the viewer', () => {
  const { view } = useBrowser();

  async function openLine() {
    const cwd = scratchFolder();
    writeLine(cwd, 'line');
    return (await view(cwd, ['line.rd3'])).viewer;
  }

  async function pickedPoints(viewer) {
    const [head, ...rows] = readFileSync(await viewer.exported('Layer file'), 'utf8')
      .trim()
      .split('\n');
    const [trace, sample] = ['trace', 'sample'].map((name) => head.split(',').indexOf(name));
    return rows.map((row) => row.split(',')).map((cells) => [+cells[trace], +cells[sample]]);
  }

  test('the cursor reads out its place, and the picture there shows its amplitude', async () => {
    const viewer = await openLine();
    await viewer.setDepth({ Velocity: '0.2', 'First arrival': '10', Start: '100', End: '160' });
    const peak = Math.round(layerSample(100));
    await viewer.page.mouse.move(...(await viewer.pixel(100, peak)));
    expect(await viewer.readOut()).toEqual({
      Trace: '100',
      Sample: String(peak),
      Time: `${(peak * line.dt).toFixed(2)} ns`,
      Amplitude: String(amplitude(100, peak)),
      Depth: `${(((peak - 10) * line.dt * 0.2) / 2).toFixed(3)} m`,
      Distance: '110.00 m',
      Position: '78.0001000° N, 34.0000000° W',
    });
    const greyAt = async (sample) =>
      viewer.page.getByRole('application').evaluate(
        (canvas: HTMLCanvasElement, [x, y]) => {
          const { left, top } = canvas.getBoundingClientRect();
          return canvas.getContext('2d').getImageData(x - left, y - top, 1, 1).data[0];
        },
        await viewer.pixel(100, sample),
      );
    expect(await greyAt(peak)).toBeGreaterThan(240);
    expect(await greyAt(peak + 4)).toBeLessThan(60);

    await viewer.page.mouse.wheel(0, -240);
    await viewer.page.waitForFunction(() => document.querySelector('.view-box').clientWidth < 600);
    await viewer.page.mouse.move(...(await viewer.pixel(300, peak)));
    expect(Math.abs((await viewer.readOut()).Trace - 200)).toBeLessThanOrEqual(1);

    // Only the right pane has a depth axis, and both must still have one scale.
    await viewer.button('Before and after').click();
    await viewer.page.waitForFunction(() => {
      const [before, after] = [...document.querySelectorAll('.plot')];
      return Math.abs(before.clientWidth - after?.clientWidth) <= 1;
    });
  });

  test('steps are tuned, reordered, switched off and undone with a live result', async () => {
    const viewer = await openLine();
    const shown = async () => {
      await viewer.page.mouse.move(...(await viewer.pixel(50, 50)));
      return Number((await viewer.readOut()).Amplitude.replace('−', '-'));
    };
    await viewer.addStep('dc shift', { 'Start sample': '250' });
    await viewer.addStep('power gain', { Power: '1' });
    expect(await shown()).toBe(0);
    await viewer.button('Move up').last().click();
    const tailNs = ((249 + 255) / 2) * line.dt;
    expect(await shown()).toBeCloseTo(100 * (10 - tailNs), 0);
    await viewer.page.getByLabel('Apply DC shift').uncheck();
    expect(await shown()).toBe(100 * 10);
    await viewer.keys('Control+z', 'Control+z');
    expect(await shown()).toBe(0);
    await viewer.keys('Control+Shift+z', 'Control+Shift+z');
    expect(await shown()).toBe(100 * 10);

    const heading = (name) => viewer.page.getByRole('heading', { name });
    await heading('DC shift').dragTo(heading('Power gain'));
    expect(await viewer.page.locator('.card h3').allTextContents()).toEqual([
      'DC shift',
      'Power gain',
    ]);

    await viewer.box('Power').fill('-1');
    await viewer.page.getByRole('listitem', { name: 'Power gain' }).getByRole('alert').waitFor();
    await viewer.addStep('topography', { Velocity: '0.1' });
    const levels = { name: 'levels.csv', mimeType: '', buffer: Buffer.from('0;5\n12;5,5\n') };
    const card = viewer.page.getByRole('listitem', { name: 'Topography' });
    await card.locator('input[type=file]').setInputFiles(levels);
    await viewer.page.waitForFunction(() =>
      [...document.querySelectorAll('input')].some(({ value }) => value === '[[0,5],[12,5.5]]'),
    );
    await card.getByRole('button', { name: 'Remove' }).click();
    await viewer.addStep('band pass', { Low: '100', High: '9000' });
    await viewer.sees('Nyquist');
    expect(await shown()).toBe(100 * 10);
  });

  test('a new step starts from what the profile says, and time zero is offered once', async () => {
    const cwd = scratchFolder();
    const [data] = writeLine(cwd, 'line');
    writeFileSync(join(cwd, 'line.iprb'), readFileSync(data));
    const header = ['DATA VERSION: 16', 'SAMPLES: 256', 'FREQUENCY: 5000', 'ZERO LEVEL: 12'];
    writeFileSync(join(cwd, 'line.iprh'), header.join('\n'));
    const { viewer } = await view(cwd, ['line.iprb']);
    await viewer.addStep('band pass');
    // The line's wavelet peaks at 500 MHz.
    expect(Number(await viewer.box('Low').inputValue())).toBeLessThan(400);
    expect(Number(await viewer.box('High').inputValue())).toBeGreaterThan(600);
    expect(await viewer.page.getByRole('alert').allTextContents()).toEqual([]);

    const offer = viewer.button('Use the header’s time zero: sample 12');
    await viewer.tab('Depth');
    await offer.waitFor();
    await viewer.addStep('time zero', { At: '2.4' });
    await viewer.tab('Depth');
    await viewer.box('First arrival').waitFor();
    expect(await offer.count()).toBe(0);
  });

  test('a guided line follows its echo through edits and a subset', async () => {
    const viewer = await openLine();
    const on = (trace) => [trace, Math.round(layerSample(trace))];
    await viewer.pick('Guided', on(20), on(200), on(400));
    await viewer.drag(on(400), on(480));
    await viewer.settled();
    await viewer.button('Erase').click();
    await viewer.drag([100, 100], [149, 250]);
    await viewer.sees('411 points');
    await viewer.addStep('subset', { 'First trace': '200', 'First sample': '100' });
    const points = await pickedPoints(viewer);
    expect(points.map(([trace]) => trace)).toEqual([...Array(281).keys()]);
    const errors = points.map(([trace, sample]) =>
      Math.abs(sample + 100 - layerSample(trace + 200)),
    );
    expect(Math.max(...errors)).toBeLessThan(1);

    await viewer.addStep('time zero', { At: '25' });
    await viewer.tab('Pick');
    await viewer.button('Go back to its steps').click();
    await viewer.sees('411 points');
  });

  test('dragging down a hyperbola gives the velocity', async () => {
    const viewer = await openLine();
    await viewer.button('Hyperbola').click();
    await viewer.drag([target.trace, targetSample(target.trace)], [370, targetSample(370)]);
    await viewer.button('Use this velocity').click();
    await viewer.tab('Depth');
    expect(Number(await viewer.box('Velocity').inputValue())).toBeCloseTo(line.velocity, 2);
  });

  test('a line is drawn, moved and cut short by keyboard alone', async () => {
    const viewer = await openLine();
    const times = (count, key) => Array(count).fill(key);
    await viewer.keys('l', 'Home', 'Enter', 'End', 'Enter', ...times(3, 'Alt+ArrowUp'));
    await viewer.keys('Space', ...times(4, 'Alt+ArrowLeft'), ...times(3, 'Alt+ArrowDown'), 'Space');
    await viewer.keys(...times(5, 'ArrowDown'), 'Enter', 'Delete');
    expect(await pickedPoints(viewer)).toEqual(
      Array.from({ length: 596 }, (_, trace) => [trace, 128]),
    );
  });
});
