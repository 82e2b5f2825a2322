import { afterAll, afterEach, beforeAll, beforeEach, expect, jest } from '@jest/globals';
import { launchBrowser, openPage, scratchFolder, startGpr } from '@tools/testing';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Locator, Page } from 'playwright-core';

/** Far more than is needed, but for a machine that is busy with other work. */
const PATIENCE_MS = 45_000;

/** The console as a user works it, by what things are called, and the server behind it. */
export class ConsolePage {
  page: Page;
  server;
  readonly workFolder = scratchFolder();
  readonly dataFolder = join(this.workFolder, 'docroot/ese/data');

  async startServer(port = '0', token = '') {
    const env = { IDL_PATH: fileURLToPath(new URL('tasks', import.meta.url)), GPR_TOKEN: token };
    const flags = ['--port', port, '--work-dir', this.workFolder, '--workers', '1'];
    this.server = await startGpr(['serve', ...flags], { env });
  }

  get adminToken() {
    return readFileSync(join(this.workFolder, 'bin/admin.token'), 'utf8').trim();
  }

  /** Asks the server as a client of its own would. */
  async ask(path, method = 'GET') {
    const headers = { authorization: `Bearer ${this.adminToken}` };
    return (await fetch(new URL(path, this.server.url), { method, headers })).json();
  }

  async visit(place) {
    await this.page.goto(`${this.server.url}/ese/admin#${place}`);
  }

  role(role, name?) {
    return this.page.getByRole(role, { name, exact: true });
  }

  async press(name) {
    // While a dialog is open, the page under it may have a button of the same name.
    await this.page
      .locator('dialog[open], body:not(:has(dialog[open]))')
      .last()
      .getByRole('button', { name, exact: true })
      .click();
  }

  async fill(values) {
    for (const [label, text] of Object.entries(values)) {
      await this.page
        .getByLabel(label, { exact: true })
        .and(this.page.locator('input'))
        .fill(text as string);
    }
  }

  async keys(...keys) {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  /** Waits until a part of the page shows some text. */
  async sees(text, where: Locator = this.page.locator('body')) {
    await where.filter({ hasText: text }).first().waitFor();
  }

  /** The row of a table that has a cell with just this text. */
  row(table, cell) {
    return this.role('table', table)
      .getByRole('row')
      .filter({ has: this.role('cell', String(cell)) });
  }

  /** The row of the job list with this id. */
  job(id) {
    const has = this.page.locator(`td:first-child:text-is("${id}")`);
    return this.role('table', 'Jobs').getByRole('row').filter({ has });
  }

  /** Waits until a table's first column starts with these values. */
  async lists(table, values) {
    await this.page.waitForFunction(
      ([label, wanted]) => {
        const cells = document.querySelectorAll(`table[aria-label="${label}"] td:first-child`);
        return wanted.every((value, row) => cells[row]?.textContent === String(value));
      },
      [table, values] as const,
    );
  }

  /** The value that stands by a name in a list of facts. */
  fact(name) {
    return this.page.locator(`dt:text-is("${name}") + dd`);
  }

  async giveAdminToken() {
    await this.fill({ 'Admin token': this.adminToken });
    await this.press('Continue');
    await this.role('dialog', 'Admin token').waitFor({ state: 'detached' });
  }

  async downloaded(name) {
    const [download] = await Promise.all([
      this.page.waitForEvent('download'),
      this.role('link', name).click(),
    ]);
    return readFileSync(await download.path());
  }
}

/**
 * One server and one page for a spec file. Each test starts on a newly loaded page with no token,
 * which must neither throw nor break its security policy.
 */
export function useConsole() {
  jest.setTimeout(4 * PATIENCE_MS);
  const admin = new ConsolePage();
  let browser;
  let faults: unknown[];
  beforeAll(async () => {
    mkdirSync(join(admin.workFolder, 'bin'));
    writeFileSync(
      join(admin.workFolder, 'bin/server.cfg'),
      'max_upload_mb = 1\nmax_runtime = <img src=x onerror=alert(1)>',
    );
    [browser] = await Promise.all([launchBrowser(), admin.startServer()]);
    ({ page: admin.page, faults } = await openPage(browser, admin.server.url, {
      timezoneId: 'Asia/Kolkata',
    }));
    admin.page.setDefaultTimeout(PATIENCE_MS);
    admin.page.on('console', (message) => {
      if (/Content Security Policy|Trusted/i.test(message.text())) faults.push(message.text());
    });
  });
  beforeEach(async () => {
    await admin.page.evaluate(() => {
      sessionStorage.clear();
      localStorage.clear();
      history.replaceState(null, '', '/ese/admin');
    });
    await admin.page.reload();
  });
  afterEach(() => expect(faults.splice(0)).toEqual([]));
  afterAll(() => Promise.all([browser?.close(), admin.server?.stop()]));
  return admin;
}
