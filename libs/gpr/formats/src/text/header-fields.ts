import { GprError } from '@gpr/core';
import { linesOf, oneLine } from './decode-text';
import { parseNumber } from './numbers';

export type Field = readonly [key: string, value: string];

/** The lines of a text that hold a separator, each split at its first. */
export function splitFields(text: string, separator: string): Field[] {
  return linesOf(text).flatMap((line) => {
    const at = line.indexOf(separator);
    return at > 0 ? [[line.slice(0, at).trim(), line.slice(at + 1).trim()] as const] : [];
  });
}

/** The keys and values of a text header. Keys match whole, ignoring case and spacing. */
export class HeaderFields {
  readonly #values = new Map<string, string[]>();

  constructor(
    private readonly fields: readonly Field[],
    readonly file: string,
    private readonly warn: (warning: string) => void,
  ) {
    for (const [key, value] of fields) {
      const values = this.#values.get(foldKey(key));
      if (values) values.push(value);
      else this.#values.set(foldKey(key), [value]);
    }
  }

  /** Every key and value, known or not. */
  toRecord(): Record<string, string> {
    return Object.fromEntries(this.fields);
  }

  /** Undefined if the key is absent or empty. */
  text(key: string): string | undefined {
    const [first, ...others] = this.#values.get(foldKey(key)) ?? [];
    if (others.some((other) => other !== first)) {
      this.warn(`The header gives ${key} more than once; the first value is used.`);
    }
    return oneLine(first ?? '') || undefined;
  }

  /** Undefined if the key is absent or empty, and with a warning if it is not a number. */
  number(key: string): number | undefined {
    const text = this.text(key);
    if (text === undefined) return undefined;
    const value = parseNumber(text);
    if (value === undefined) this.warn(`The header's ${key}, ${quote(text)}, is not a number.`);
    return value;
  }

  /** A whole number that the samples cannot be found without. */
  whole(key: string): number {
    const text = this.text(key);
    const value = parseNumber(text ?? '');
    if (value !== undefined && Number.isInteger(value) && value > 0) return value;
    throw this.fault(
      text === undefined
        ? `The header does not give ${key}. Add that line, or name another header with --header.`
        : `${key} is ${quote(text)}, but must be a whole number above 0. Correct the header.`,
    );
  }

  fault(message: string): GprError {
    return new GprError('bad-file', message, { file: this.file });
  }
}

/** A piece of a file for a message: quoted, and short whatever the file holds. */
export function quote(text: string): string {
  return `"${oneLine(text.length > 40 ? `${text.slice(0, 40)}…` : text)}"`;
}

function foldKey(key: string): string {
  return key.toUpperCase().replace(/\s+/g, ' ');
}
