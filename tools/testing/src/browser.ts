import type { Browser, BrowserContextOptions, Page } from 'playwright-core';
import { findProgram } from './find-program';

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

/**
 * Starts the system's Chromium, without a window. The caller closes it.
 *
 * Its headless shell is the same engine at a third of the CPU time, so that is used where it is
 * installed. A benchmark asks for the browser `asUsersHaveIt`.
 */
export async function launchBrowser({ asUsersHaveIt = false } = {}): Promise<Browser> {
  const { chromium } = await import('playwright-core');
  const shell = asUsersHaveIt ? undefined : findProgram('chromium-headless-shell');
  const executablePath = shell ?? findProgram('chromium');
  if (!executablePath) throw new Error('Put chromium on the PATH.');
  // On a machine with no graphics card Chromium would emulate one, which is slower than none.
  return chromium.launch({ executablePath, args: [...offline, '--disable-gpu'] });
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
