import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Reply } from '../server/use-reply';
import { Trouble } from './trouble';

export interface Log {
  text: string;
}

const END_SLACK_PX = 8;

/** A log, which keeps its last line in view unless the reader has scrolled away from it. */
export function LogText({ label, log }: { label: string; log: Reply<Log> }): JSX.Element {
  const text = log.value?.text;
  const box = useRef<HTMLPreElement>(null);
  const isAtEnd = useRef(true);
  useLayoutEffect(() => {
    if (isAtEnd.current) box.current?.scrollTo(0, box.current.scrollHeight);
  }, [text]);
  return (
    <>
      <Trouble error={log.error} />
      <pre
        ref={box}
        class="log"
        role="region"
        aria-label={label}
        tabIndex={0}
        onScroll={({ currentTarget: { scrollTop, clientHeight, scrollHeight } }) => {
          isAtEnd.current = scrollTop + clientHeight >= scrollHeight - END_SLACK_PX;
        }}
      >
        {text === '' ? <span class="hint">The log is empty.</span> : text}
      </pre>
    </>
  );
}
