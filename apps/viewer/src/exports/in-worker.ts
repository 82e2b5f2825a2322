import { proxy, wrap, type Remote } from 'comlink';
import type { exporter } from '../engine/exporter';

/** How a slow export is watched and stopped. */
export interface Run {
  signal: AbortSignal;
  onShare: (share: number) => void;
}

/** Runs an export in a worker of its own, so that the picture stays live and Cancel is at once. */
export async function inWorker<Made>(
  { signal, onShare }: Run,
  work: (remote: Remote<typeof exporter>, onShare: Run['onShare']) => Promise<Made>,
): Promise<Made> {
  signal.throwIfAborted();
  const worker = new Worker(new URL('./export.worker.js', import.meta.url), { type: 'module' });
  try {
    return await new Promise<Made>((resolve, reject) => {
      signal.addEventListener('abort', () => reject(signal.reason as Error));
      worker.onerror = () => reject(new Error('The export could not start. Is gpr view running?'));
      work(
        wrap(worker),
        proxy((share: number) => onShare(share)),
      ).then(resolve, reject);
    });
  } finally {
    worker.terminate();
  }
}
