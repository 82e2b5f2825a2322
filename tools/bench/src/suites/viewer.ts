import { launchBrowser, openPage, startGpr } from '@tools/testing/browser';
import { mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import type { Browser, Page } from 'playwright-core';
import { longestBlock, pictureTimes, watchPage } from '../page-watch';
import { benchmarkProfile, TRACES } from '../profile';
import { atMost, shown, type Row } from '../rows';

const classicRecipe = [
  { step: 'subtract_mean_trace', parameters: { window_length: 60 } },
  { step: 'time_varying_gain', parameters: { linear_gain: 135, exponential_gain: 20 } },
  { step: 'dc_removal' },
];

/** A setting's label, and the values that are typed into it in turn. */
const changes = { 'Linear gain': [140, 145, 150], 'Window length': [50, 70, 60] };

export async function run(folder: string): Promise<Row[]> {
  const browser = await launchBrowser({ asUsersHaveIt: true });
  try {
    const usual = await viewing(browser, folder, TRACES, async (page) => [
      ...(await opening(page, 'First picture', 1000)),
      ...(await changing(page)),
      await navigating(page),
    ]);
    // The first figure includes the browser's own start, which takes both cores for a while.
    const warm = await viewing(browser, folder, TRACES, (page) =>
      opening(page, 'First picture, in a browser that was already running'),
    );
    const long = await viewing(browser, folder, 10 * TRACES, (page) =>
      opening(page, 'Ten times the traces: first picture'),
    );
    return [...usual, ...warm, ...long];
  } finally {
    await browser.close();
  }
}

async function viewing(
  browser: Browser,
  folder: string,
  traces: number,
  measure: (page: Page) => Promise<Row[]>,
): Promise<Row[]> {
  const env = { XDG_STATE_HOME: mkdtempSync(join(folder, 'state-')) };
  const gpr = await startGpr(['view', benchmarkProfile(folder, traces), '--no-open'], { env });
  try {
    const { page } = await openPage(browser, 'about:blank');
    // A browser's first request also starts its network process, which a user's has long done.
    await page.goto(`${gpr.url}/icon.svg`);
    await watchPage(page);
    await page.goto(gpr.url);
    const rows = await measure(page);
    await page.close();
    return rows;
  } finally {
    await gpr.stop();
  }
}

async function opening(page: Page, what: string, targetMs?: number): Promise<Row[]> {
  // Asking the page anything loads the driver's script into it, which would delay the picture.
  await pause(1500);
  const { first, last } = await pictureTimes(page);
  const row = targetMs ? atMost(what, inMs(first), targetMs) : shown(what, inMs(first));
  return [row, shown('… and in full detail', inMs(last))];
}

async function changing(page: Page): Promise<Row[]> {
  const buffer = Buffer.from(JSON.stringify(classicRecipe));
  await page.setInputFiles('[accept=".json"]', { name: 'classic.json', mimeType: '', buffer });
  await pictureTimes(page);
  const rows: Row[] = [];
  for (const [label, values] of Object.entries(changes)) {
    const times = [];
    for (const value of values) {
      await page.getByRole('textbox', { name: label }).fill(String(value));
      times.push(await pictureTimes(page));
    }
    rows.push(
      atMost(
        `${label} changed, classic chain (median)`,
        inMs(median(times.map(({ first }) => first))),
        150,
      ),
      shown('… and in full detail', inMs(median(times.map(({ last }) => last)))),
    );
  }
  return rows;
}

async function navigating(page: Page): Promise<Row> {
  const { mouse } = page;
  const longest = await longestBlock(page, async () => {
    for (const turn of [-120, -120, -120, 120, 120, 120]) {
      await mouse.move(1000, 400);
      for (let notch = 0; notch < 4; notch++) await mouse.wheel(0, turn);
      await mouse.down();
      await mouse.move(500, 350, { steps: 20 });
      await mouse.up();
    }
  });
  const row = atMost('Longest block of the page in pan and zoom', inMs(longest), 50);
  return longest === 0 ? { ...row, measured: 'under 50 ms' } : row;
}

function inMs(value: number): { value: number; unit: string } {
  return { value, unit: 'ms' };
}

function median(values: number[]): number {
  return values.sort((a, b) => a - b)[values.length >> 1]!;
}
