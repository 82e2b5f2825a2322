import { afterAll, afterEach, beforeAll, expect, jest } from '@jest/globals';
import { launchBrowser, openPage, scratchFolder, startGpr } from '@tools/testing';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { line } from './survey';

/** Far more than is needed, but for a machine that is busy with other work. */
const PATIENCE_MS = 45_000;

/** The viewer as a user works it: by what things are called on the page. */
export class ViewerPage {
  readonly downloads = scratchFolder();

  constructor(
    readonly page: Page,
    readonly extent = line,
  ) {}

  button(name) {
    return this.page.getByRole('button', { name, exact: true });
  }

  box(name) {
    return this.page.getByRole('textbox', { name });
  }

  tab(name) {
    return this.page.getByRole('tab', { name }).click();
  }

  async keys(...keys) {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  /** Waits until there is a picture, and no work is left. */
  async settled() {
    await this.page.waitForFunction(
      () =>
        document.querySelector('.plot')?.clientWidth && !document.querySelector('[aria-busy=true]'),
    );
  }

  async addStep(name, values = {}) {
    await this.tab('Filter');
    const cards = this.page.locator('.card');
    const before = await cards.count();
    await this.button('Add step').click();
    await this.box('Search').fill(name);
    await this.keys('Enter');
    await cards.nth(before).waitFor();
    for (const [label, value] of Object.entries(values)) await this.box(label).last().fill(value);
    await this.settled();
  }

  async setDepth(values) {
    await this.tab('Depth');
    for (const [label, value] of Object.entries(values)) await this.box(label).first().fill(value);
  }

  /** Where a sample is on the screen while the whole profile is on show. */
  async pixel(trace, sample): Promise<[number, number]> {
    await this.settled();
    const { x, y, width, height } = await this.page
      .locator('[data-side=after] .plot')
      .boundingBox();
    const { traces, samples } = this.extent;
    return [x + ((trace + 0.5) / traces) * width, y + ((sample + 0.5) / samples) * height];
  }

  async pick(tool, ...points) {
    await this.button(tool).click();
    for (const point of points) await this.page.mouse.click(...(await this.pixel(...point)));
    await this.keys('Escape');
    await this.settled();
  }

  async drag(from, to) {
    await this.page.mouse.move(...(await this.pixel(...from)));
    await this.page.mouse.down();
    await this.page.mouse.move(...(await this.pixel(...to)), { steps: 3 });
    await this.page.mouse.up();
  }

  /** Drops a file or folder from the disk, as a file manager does. */
  async drop(path) {
    const browser = await this.page.context().newCDPSession(this.page);
    const data = { items: [], files: [path], dragOperationsMask: 1 };
    for (const type of ['dragEnter', 'dragOver', 'drop'] as const) {
      await browser.send('Input.dispatchDragEvent', { type, x: 700, y: 300, data });
    }
  }

  async readOut() {
    await this.settled();
    const values = await this.page.locator('.read-out dd').allTextContents();
    const names = await this.page.locator('.read-out dt').allTextContents();
    return Object.fromEntries(names.map((name, index) => [name, values[index]]));
  }

  /** Waits for a text to be on the page. */
  sees(text) {
    return this.page.getByText(text).first().waitFor();
  }

  /** The path of the first file that an action makes the browser save. */
  async saved(action) {
    const [download] = await Promise.all([this.page.waitForEvent('download'), action()]);
    const path = join(this.downloads, download.suggestedFilename());
    await download.saveAs(path);
    return path;
  }

  async exported(choice) {
    await this.button('Export').click();
    const button = this.page.getByRole('dialog').locator(`button:has(strong:text-is("${choice}"))`);
    return this.saved(() => button.click());
  }
}

/** One browser for a spec file. Whatever a test opens is closed after it, and must not have thrown. */
export function useBrowser() {
  jest.setTimeout(4 * PATIENCE_MS);
  let browser;
  let [pages, servers] = [[], []];
  beforeAll(async () => (browser = await launchBrowser()));
  afterAll(() => browser.close());
  afterEach(async () => {
    const faults = pages.flatMap((opened) => opened.faults);
    await Promise.all(pages.map(({ page }) => page.context().close()));
    await Promise.all(servers.map((server) => server.stop()));
    [pages, servers] = [[], []];
    expect(faults).toEqual([]);
  });

  async function visit(url, extent?) {
    const opened = await openPage(browser, url, {
      permissions: ['clipboard-read', 'clipboard-write'],
    });
    opened.page.setDefaultTimeout(PATIENCE_MS);
    pages.push(opened);
    return new ViewerPage(opened.page, extent);
  }

  /** Runs `gpr view` in a folder, which also takes the saved picks, and opens its page. */
  async function view(cwd, args, extent?) {
    const env = { XDG_STATE_HOME: join(cwd, '.state') };
    const server = await startGpr(['view', ...args, '--no-open'], { cwd, env });
    servers.push(server);
    const viewer = await visit(server.url, extent);
    await viewer.page.locator('.plot, [role=alert]').first().waitFor();
    return { viewer, server };
  }

  return { visit, view };
}
