import { useEffect, useState } from 'preact/hooks';
import { failedWith } from './request';
import { forgetToken, wasRefused } from './token';

export interface Reply<Value> {
  /** The last that came. It stays through an error, and until the reply to a new question. */
  value?: Value;
  error?: unknown;
  refresh: () => void;
}

const REPEAT_MS = 1000;
/** However dear a question is, asking it again takes at most a tenth of the server's time. */
const REST_FACTOR = 9;
const LONGEST_REST_MS = 5000;

/**
 * Asks the server now, and when a dependency changes. A `live` question is asked again every second
 * while the page is in view, which costs the same however many jobs go by.
 */
export function useReply<Value>(
  ask: () => Promise<Value>,
  dependencies: readonly unknown[],
  { live = false } = {},
): Reply<Value> {
  const [reply, setReply] = useState<Omit<Reply<Value>, 'refresh'>>({});
  const [round, setRound] = useState(0);
  useEffect(() => {
    let wanted = true;
    let timer: number | undefined;
    async function askNow(): Promise<void> {
      const start = performance.now();
      try {
        const value = await ask();
        if (wanted) setReply({ value });
      } catch (error) {
        if (wanted && failedWith(401, error)) askForToken();
        if (wanted) setReply(({ value }) => ({ value, error }));
      }
      const restMs = Math.min(REST_FACTOR * (performance.now() - start), LONGEST_REST_MS);
      if (wanted && live) timer = window.setTimeout(askInView, Math.max(REPEAT_MS, restMs));
    }
    function askInView(): void {
      if (document.hidden) timer = window.setTimeout(askInView, REPEAT_MS);
      else void askNow();
    }
    void askNow();
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  }, [...dependencies, live, round]);
  return { ...reply, refresh: () => setRound((last) => last + 1) };
}

/** The server was started again with another token, or with one for the first time. */
function askForToken(): void {
  wasRefused.value = true;
  forgetToken();
}
