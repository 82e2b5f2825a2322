const LONGEST_HOLD_MS = 12;
let lastBreath = 0;

/**
 * Lets waiting messages in, now and then. Work on remembered traces never waits for anything, so
 * without this the worker could not hear that it is no longer wanted.
 */
export async function breathe(signal?: AbortSignal): Promise<void> {
  if (performance.now() - lastBreath > LONGEST_HOLD_MS) {
    await nextTask();
    lastBreath = performance.now();
  }
  signal?.throwIfAborted();
}

/** Unlike a timer, a message is not delayed, even in a hidden tab. */
export async function nextTask(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  await new Promise((resolve) => {
    port1.onmessage = resolve;
    port2.postMessage(undefined);
  });
  port1.close();
}
