import type { Page } from 'playwright-core';

/** Times in ms since the page began to load. */
interface Watch {
  /** When each new picture had been drawn on the radargram. */
  pictures: number[];
  lastInput: number;
  longestTaskMs: number;
}

declare const watch: Watch;

/** Watches the viewer from outside, from its next load on. */
export async function watchPage(page: Page): Promise<void> {
  await page.addInitScript(() => {
    const seen: Watch = { pictures: [], lastInput: 0, longestTaskMs: 0 };
    Object.assign(globalThis, { watch: seen });
    const drawn = new WeakSet();
    const { prototype } = CanvasRenderingContext2D;
    prototype.drawImage = new Proxy(Reflect.get(prototype, 'drawImage'), {
      apply(draw, context: CanvasRenderingContext2D, args: [ImageBitmap]) {
        if (context.canvas.role === 'application' && !drawn.has(args[0])) {
          drawn.add(args[0]);
          // A timer runs once the frame has been painted.
          setTimeout(() => seen.pictures.push(performance.now()));
        }
        Reflect.apply(draw, context, args);
      },
    });
    addEventListener('input', ({ timeStamp }) => (seen.lastInput = timeStamp), true);
    new PerformanceObserver((tasks) => {
      const lengths = tasks.getEntries().map(({ duration }) => duration);
      seen.longestTaskMs = Math.max(seen.longestTaskMs, ...lengths);
    }).observe({ type: 'longtask' });
  });
}

/** Waits until the viewer has no work left, and gives the ms from its last input or its load. */
export async function pictureTimes(page: Page): Promise<{ first: number; last: number }> {
  await page.waitForFunction(() => watch.pictures.some((at) => at > watch.lastInput), null, {
    polling: 100,
  });
  await page.waitForFunction(() => !document.querySelector('[aria-busy=true]'), null, {
    polling: 100,
  });
  return page.evaluate(async () => {
    // The last picture is drawn a frame after the work ends.
    await new Promise((resolve) => setTimeout(resolve, 100));
    const delays = watch.pictures.map((at) => at - watch.lastInput).filter((delay) => delay > 0);
    return { first: delays[0]!, last: delays.at(-1)! };
  });
}

/** The longest that the page was blocked during some action. The browser reports none under 50 ms. */
export async function longestBlock(page: Page, action: () => Promise<void>): Promise<number> {
  await page.evaluate(() => (watch.longestTaskMs = 0));
  await action();
  return page.evaluate(() => watch.longestTaskMs);
}
