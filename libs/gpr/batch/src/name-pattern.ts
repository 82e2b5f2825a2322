import { GprError } from '@gpr/core';
import { shownPath } from '@gpr/formats/browser';

export const DEFAULT_NAME_PATTERN = '{stem}.bin';

/**
 * The name of an input's output. `{stem}` is the input's name without folder or extension, `{n}`
 * its number in the batch, and `{n:03}` that number padded with zeros to three digits.
 *
 * @example outputName('{stem}_{n:03}.bin', 'season/line7.rd3', 2); // 'line7_002.bin'
 */
export function outputName(pattern: string, input: string, number: number): string {
  const refuse = (cause: string): never => {
    throw new GprError('bad-parameter', `The name pattern "${pattern}" ${cause}.`);
  };
  if (/[/\\]/.test(pattern)) refuse('must be a file name, without a folder');
  return pattern.replace(/\{[^{}]*\}|[{}]/g, (field) => {
    if (field === '{stem}') return stemOf(input);
    const counter = /^\{n(?::(\d\d?)d?)?\}$/.exec(field);
    if (!counter) return refuse(`has "${field}", but knows only {stem}, {n} and {n:03}`);
    return String(number).padStart(Number(counter[1] ?? 0), '0');
  });
}

function stemOf(path: string): string {
  const name = shownPath(path).split(/[/\\]/).at(-1)!;
  return name.replace(/(?<=.)\.[^.]*$/, '');
}
