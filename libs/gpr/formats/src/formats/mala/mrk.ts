import type { Mark } from '@gpr/core';
import { firstOfEachTrace } from '../../positions/fix-list';
import { linesOf } from '../../text/decode-text';

/** A marker is a row that starts with a trace number, from 1. Other programs write other rows. */
export function parseMrk(text: string): Mark[] | undefined {
  const marks = linesOf(text).flatMap((line) => {
    const number = /^[1-9]\d{0,14}(?=\s|$)/.exec(line);
    return number ? [{ trace: Number(number[0]) - 1 }] : [];
  });
  return marks.length > 0 ? firstOfEachTrace(marks) : undefined;
}

export function formatMrk(marks: readonly Mark[]): string {
  return ['HEADER VERSION:100', ...marks.map(({ trace }) => trace + 1), ''].join('\r\n');
}
