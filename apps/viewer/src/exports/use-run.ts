import { messageOf } from '@web/ui';
import { useEffect, useRef, useState } from 'preact/hooks';
import type { Run } from './in-worker';

interface Runner {
  /** From 0 to 1 while work is under way. */
  share: number | undefined;
  fault: string | undefined;
  start: (work: (run: Run) => Promise<void>) => void;
  cancel: () => void;
}

/** Slow work that a dialog shows. Closing the dialog cancels it. */
export function useRun(): Runner {
  const [share, setShare] = useState<number>();
  const [fault, setFault] = useState<string>();
  const running = useRef(new AbortController());
  useEffect(() => () => running.current.abort(), []);
  return {
    share,
    fault,
    cancel: () => running.current.abort(),
    start(work) {
      const { signal } = (running.current = new AbortController());
      setFault(undefined);
      setShare(0);
      void work({ signal, onShare: (next) => signal.aborted || setShare(next) })
        .catch((error: unknown) => signal.aborted || setFault(messageOf(error)))
        .finally(() => setShare(undefined));
    },
  };
}
