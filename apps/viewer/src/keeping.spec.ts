import { describeWithProgram, scratchFolder, workspaceRoot } from '@tools/testing';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { basename, extname, join } from 'node:path';
import { writeLine } from './test/survey';
import { useBrowser, ViewerPage } from './test/viewer-page';

const markup = '<img src=x onerror=alert(1)>';

describeWithProgram('chromium', 'the viewer keeps picks', () => {
  const { view, visit } = useBrowser();

  async function hasWork(viewer, layerName) {
    await viewer.tab('Depth');
    expect(await viewer.box('Velocity').inputValue()).toBe('0.23');
    await viewer.tab('Pick');
    await viewer.sees('191 points');
    expect(await viewer.page.locator('.statistics h3').textContent()).toBe(layerName);
  }

  test('through a bad file, a reload, and the end of both browser and server', async () => {
    const cwd = scratchFolder();
    writeLine(cwd, markup);
    writeFileSync(join(cwd, 'empty.dzt'), '');
    const { viewer, server } = await view(cwd, [`${markup}.rd3`, 'empty.dzt']);
    await viewer.setDepth({ Velocity: '0.23' });
    await viewer.pick('Polyline', [10, 40], [200, 40]);
    const stored = viewer.page.waitForResponse((reply) =>
      reply.request().postData()?.includes('onerror'),
    );
    await viewer.box('Layer name').fill(markup);
    await stored;

    await viewer.page.getByRole('combobox', { name: 'Profile' }).selectOption('empty.dzt');
    await viewer.page
      .getByRole('alert')
      .getByText(/^empty\.dzt: /)
      .waitFor();
    await hasWork(viewer, markup);
    expect(await viewer.page.title()).toBe(`${markup}.rd3 – gpr`);
    expect(await viewer.page.locator('img').count()).toBe(0);

    await viewer.page.reload();
    await hasWork(viewer, markup);

    await server.stop('SIGKILL');
    await viewer.box('Layer name').fill('after the crash');
    await viewer.sees('saved in this browser only');
    await hasWork((await view(cwd, ['.'])).viewer, markup);

    const folder = join(cwd, '.state/gpr/viewer');
    const saved = join(folder, readdirSync(folder)[0]);
    writeFileSync(saved, '{"formatVersion":2}');
    const later = await view(cwd, [`${markup}.rd3`]);
    await later.viewer.sees('saved by a newer gpr');
    expect(readFileSync(saved, 'utf8')).toBe('{"formatVersion":2}');
  });

  test('when two tabs have one profile open', async () => {
    const cwd = scratchFolder();
    writeLine(cwd, 'line');
    const { viewer: first, server } = await view(cwd, ['line.rd3']);
    const second = new ViewerPage(await first.page.context().newPage());
    await second.page.goto(server.url);
    await second.settled();
    await first.pick('Polyline', [10, 40], [200, 40]);
    await second.tab('Pick');
    await second.sees('191 points');
    await second.setDepth({ Velocity: '0.23' });
    await hasWork(first, 'Layer 1');
    await first.page.reload();
    await hasWork(first, 'Layer 1');
  });

  test('on a static site, to which nothing is sent', async () => {
    const requests = [];
    const types = { '.js': 'text/javascript', '.css': 'text/css', '.html': 'text/html' };
    const site = createServer(({ method, url }, response) => {
      requests.push({ method, url });
      const path = join(workspaceRoot, 'dist/viewer', basename(url));
      if (!existsSync(path)) return response.writeHead(404).end();
      response.writeHead(200, {
        'content-type': types[extname(path)] ?? 'application/octet-stream',
      });
      response.end(readFileSync(path));
    });
    await once(site.listen(0, '127.0.0.1'), 'listening');
    try {
      const viewer = await visit(`http://127.0.0.1:${site.address().port}/radar/index.html`);
      const [data, ...sidecars] = writeLine(scratchFolder(), 'line');
      const choose = (files) => viewer.page.locator('header input[type=file]').setInputFiles(files);
      await choose(data);
      await viewer.sees('line.rad, is missing');
      await choose(sidecars);
      await viewer.settled();
      expect(await viewer.page.getByRole('alert').allTextContents()).toEqual([]);
      await viewer.setDepth({ Velocity: '0.23' });
      await viewer.pick('Polyline', [10, 40], [200, 40]);
      const regions = await viewer.exported('ENVI regions');
      await viewer.button('Delete Layer 1').click();
      await viewer.page.evaluate(() => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File(['trace,sample\n9000,1\n'], 'bad.csv'));
        document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
      });
      await viewer.sees(/^bad\.csv: .*outside/);
      await choose(regions);
      await hasWork(viewer, 'Layer 1');

      await viewer.addStep('dc shift');
      await viewer.button('Apply to folder…').click();
      await viewer.box('File names').fill('{stem}.npy');
      expect(basename(await viewer.saved(() => viewer.button('Apply').click()))).toBe('line.npy');

      await viewer.page.reload();
      await choose([data, ...sidecars]);
      await hasWork(viewer, 'Layer 1');

      const season = scratchFolder();
      writeLine(season, 'north');
      const [, header] = writeLine(season, 'south');
      writeFileSync(header, readFileSync(header, 'utf8').replace('TRACE:600', 'TRACE:700'));
      writeFileSync(join(season, '._north.rd3'), 'left by macOS');
      await viewer.drop(season);
      await viewer.page.waitForFunction(() => document.title.startsWith('north.rd3'));
      const list = viewer.page.getByRole('combobox', { name: 'Profile' });
      expect(await list.getByRole('option').allTextContents()).toEqual([
        'line.rd3',
        'north.rd3',
        'south.rd3',
      ]);
      await list.selectOption('south.rd3');
      await viewer.button('1 warning').click();
      await viewer.sees('700');
      await list.selectOption('north.rd3');
      await viewer.button('1 warning').waitFor({ state: 'detached' });

      const assets = readdirSync(join(workspaceRoot, 'dist/viewer')).map(
        (name) => `/radar/${name}`,
      );
      expect(
        requests.filter(({ method, url }) => method !== 'GET' || !assets.includes(url)),
      ).toEqual([]);
    } finally {
      site.close();
      site.closeAllConnections();
    }
  });
});
