import { exitStatus } from './failure';

const interrupts = ['SIGINT', 'SIGTERM'] as const;

/** A signal that aborts on the first Ctrl+C or kill, so that work can tidy up. A second one exits. */
export function watchInterrupts(): AbortSignal {
  const controller = new AbortController();
  for (const name of interrupts) {
    process.on(name, () => {
      if (controller.signal.aborted) process.exit(exitStatus.interrupted);
      controller.abort();
    });
  }
  return controller.signal;
}

/** A handler would never get its turn during a busy loop, so some work runs without any. */
export async function dyingOnInterrupt<Result>(work: () => Promise<Result>): Promise<Result> {
  const handlers = interrupts.flatMap((name) =>
    process.listeners(name).map((handler) => [name, handler] as const),
  );
  for (const [name, handler] of handlers) process.off(name, handler);
  try {
    return await work();
  } finally {
    for (const [name, handler] of handlers) process.on(name, handler);
  }
}

/** Lets work finish when whatever reads its messages has stopped, as in `gpr process … | head`. */
export function outliveReaders(): void {
  for (const stream of [process.stdout, process.stderr]) {
    stream.on('error', (error: NodeJS.ErrnoException) => {
      if (error.code !== 'EPIPE') throw error;
    });
  }
}
