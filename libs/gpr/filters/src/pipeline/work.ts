import type { Work } from './stream';

/** How long work may keep the event loop from seeing a cancel. */
const BREATH_MS = 50;

/** Runs work over an array, which never waits. */
export function runNow<Result>(work: Work<Result>): Result {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}

/** Runs pieces of work one after another, and stays open to cancelling throughout. */
export class Runner {
  readonly #signal: AbortSignal | undefined;
  #breathedAt = Date.now();

  constructor(signal: AbortSignal | undefined) {
    this.#signal = signal;
  }

  async run<Result>(work: Work<Result>): Promise<Result> {
    for (;;) {
      if (Date.now() - this.#breathedAt > BREATH_MS) {
        await new Promise((resolve) => setTimeout(resolve));
        this.#breathedAt = Date.now();
      }
      this.#signal?.throwIfAborted();
      const step = work.next();
      if (step.done) return step.value;
      if (step.value) await step.value;
    }
  }
}

/** `await`, for work. */
export function* waitFor<Value>(promise: Promise<Value>): Work<Value> {
  let settled: Value | undefined;
  yield promise.then((value) => (settled = value));
  return settled as Value;
}
