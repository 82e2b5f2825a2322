import { launchBrowser, openPage, startGpr } from '@tools/testing/browser';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { quantile, storeJobs } from '../job-server';
import { atMost, type Row } from '../rows';

const JOBS = 100_000;
const ROUNDS = 5;

export async function run(folder: string): Promise<Row[]> {
  const workFolder = join(folder, 'console');
  await storeJobs(workFolder, JOBS);
  const flags = ['--port', '0', '--work-dir', workFolder, '--workers', '0'];
  const server = await startGpr(['serve', ...flags], { env: { GPR_TOKEN: '' } });
  const browser = await launchBrowser({ asUsersHaveIt: true });
  try {
    const { page } = await openPage(browser, `${server.url}/ese/admin#jobs`);
    return await measure(page);
  } finally {
    await Promise.all([browser.close(), server.stop()]);
  }
}

async function measure(page: Page): Promise<Row[]> {
  const row = async (what: string, targetMs: number, time: () => Promise<number>): Promise<Row> => {
    const times: number[] = [];
    for (let round = 0; round < ROUNDS; round++) times.push(await time());
    const value = quantile(
      times.sort((a, b) => a - b),
      0.5,
    );
    return atMost(
      `${JOBS.toLocaleString('en')} jobs: ${what} (median)`,
      { value, unit: 'ms' },
      targetMs,
    );
  };
  const press = (name: string): Promise<number> =>
    page.getByRole('button', { name, exact: true }).evaluate(untilListChanges);
  return [
    await row('from loading the page to the list', 1000, async () => {
      await page.reload({ waitUntil: 'commit' });
      return page.locator('html').evaluate(untilListChanges);
    }),
    await row('the next page', 250, () => press('Next page')),
    await row('sorting by run time', 250, () => press('Run time')),
    await row('the last page, sorted by run time', 250, async () => {
      const time = await press('Last page');
      await press('First page');
      return time;
    }),
  ];
}

/**
 * Runs in the page. Gives the ms from pressing a button or, for any other element, from the start
 * of loading, until the list has been painted with another job at its top.
 */
async function untilListChanges(element: Element): Promise<number> {
  const firstCell = 'table[aria-label=Jobs] td';
  const isButton = element instanceof HTMLButtonElement;
  const before = isButton ? document.querySelector(firstCell)?.textContent : undefined;
  const start = isButton ? performance.now() : 0;
  if (isButton) element.click();
  while (document.querySelector(firstCell)?.textContent === before)
    await new Promise(requestAnimationFrame);
  // A timer runs once the frame has been painted.
  await new Promise((resolve) => setTimeout(resolve));
  return performance.now() - start;
}
