import type { Browser, BrowserContextOptions, Page } from 'playwright-core';

// The benchmarks import this file by itself, since the rest of the library needs Jest.
export { startGpr, type RunningGpr } from './start-gpr';

/** Chromium must reach nothing but the servers that a test starts. */
const offline = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--no-first-run',
];

/** Starts the system's Chromium, without a window. The caller closes it. */
export async function launchBrowser(executablePath = '/usr/bin/chromium'): Promise<Browser> {
  const { chromium } = await import('playwright-core');
  return chromium.launch({ executablePath, args: offline });
}

/** A laptop-sized page with storage of its own. `faults` collects the page's uncaught errors. */
export async function openPage(
  browser: Browser,
  url: string,
  options: BrowserContextOptions = {},
): Promise<{ page: Page; faults: Error[] }> {
  const context = await browser.newContext({ viewport: { width: 1366, height: 768 }, ...options });
  const page = await context.newPage();
  const faults: Error[] = [];
  page.on('pageerror', (error) => faults.push(error));
  await page.goto(url);
  return { page, faults };
}
