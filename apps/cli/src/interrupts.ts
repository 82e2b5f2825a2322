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

/** Lets work finish when whatever reads its messages has stopped, as in `gpr process … | head`. */
export function outliveReaders(): void {
  for (const stream of [process.stdout, process.stderr]) {
    stream.on('error', (error: NodeJS.ErrnoException) => {
      if (error.code !== 'EPIPE') throw error;
    });
  }
}
