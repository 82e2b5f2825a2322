import type { StepCall } from '@gpr/core';
import { formatStep } from '@gpr/filters';
import type { Reading } from '../state/session';
import { isServed, type Entry } from './entry';

const readingFlags: Record<keyof Reading, string> = {
  timeWindowNs: '--time-window',
  sampleIntervalNs: '--sample-interval',
  traceSpacingM: '--trace-spacing',
  byteOrder: '--byte-order',
  channel: '--channel',
  surveyMode: '--survey-mode',
  firstOffsetM: '--first-offset',
};

/** The line for a POSIX shell that does to a file what the viewer does. */
export function commandText(
  { entry, reading }: { entry: Entry; reading: Reading },
  steps: readonly StepCall[],
  output: string,
): string {
  const given = Object.entries(isServed(entry) ? entry.given : {});
  const words = [
    asPath(entry.path),
    ...given.flatMap(([flag, { path }]) => [`--${flag}`, asPath(path)]),
    ...Object.entries(readingFlags).flatMap(([name, flag]) => {
      const value = reading[name as keyof Reading];
      return value === undefined ? [] : [flag, String(value)];
    }),
    ...steps.flatMap((step) => ['-s', formatStep(step)]),
    ...['-o', asPath(output)],
  ];
  return `gpr process ${words.map(quoted).join(' ')}`;
}

/** A name that begins with a dash would be taken for a flag. */
function asPath(path: string): string {
  return path.startsWith('-') ? `./${path}` : path;
}

function quoted(word: string): string {
  return /^[\w%+,./:=@-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}
