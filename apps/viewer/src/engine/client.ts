import { wrap } from 'comlink';
import type { Engine, Report } from './engine';

const worker = new Worker(new URL('./engine.worker.js', import.meta.url), { type: 'module' });

/** The worker's {@link Engine}, from the page. */
export const engine = wrap<Engine>(worker);

/** Reports share a channel with replies, so an order's frames all arrive before it is settled. */
export function listen(hear: (report: Report) => void): void {
  worker.addEventListener('message', ({ data }: MessageEvent<{ report?: Report }>) => {
    if (data.report) hear(data.report);
  });
}

export function wasCancelled(error: unknown): boolean {
  return error instanceof Error && error.name === 'AbortError';
}
