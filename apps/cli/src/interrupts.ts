import { exitStatus } from './failure';

/** A signal that aborts on the first Ctrl+C or kill, so that work can tidy up. A second one exits. */
export function watchInterrupts(): AbortSignal {
  const controller = new AbortController();
  for (const name of ['SIGINT', 'SIGTERM'] as const) {
    process.on(name, () => {
      if (controller.signal.aborted) process.exit(exitStatus.interrupted);
      controller.abort();
    });
  }
  return controller.signal;
}
