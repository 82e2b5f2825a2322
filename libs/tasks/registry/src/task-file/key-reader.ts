import { isRecord, nearestNames, sameName, showValue } from '@tasks/validate';
import { TaskError } from '../errors';

/**
 * Reads one object of a task file. Forms differ in how they spell a key, so `display_name`,
 * `displayName` and `DISPLAY_NAME` are one; a key that is `null` is absent.
 */
export class KeyReader {
  private readonly members = new Map<string, { key: string; value: unknown; used: boolean }>();

  private readonly asked: string[] = [];

  /** @param place Starts every message: the file, and the parameter if there is one. */
  constructor(
    json: unknown,
    public place: string,
  ) {
    if (!isRecord(json)) this.fail(`expected an object, but found ${showValue(json)}`);
    for (const [key, value] of Object.entries(json)) {
      const earlier = this.members.get(simplify(key));
      if (earlier && earlier.value !== value) {
        this.fail(`${showValue(earlier.key)} and ${showValue(key)} are one key; keep one`);
      }
      this.members.set(simplify(key), { key, value, used: false });
    }
  }

  fail(cause: string): never {
    throw new TaskError('bad-task-file', `${this.place}: ${cause}.`);
  }

  missing(key: string): never {
    this.fail(`the key "${key}" is missing`);
  }

  /** The value of the first of these keys that is there. */
  any(...keys: string[]): unknown {
    this.asked.push(...keys);
    const found = keys.flatMap((key) => this.members.get(simplify(key)) ?? []);
    for (const member of found) member.used = true;
    return found.find(({ value }) => value !== null && value !== undefined)?.value;
  }

  text(...keys: string[]): string | undefined {
    const value = this.any(...keys);
    return value === undefined || typeof value === 'string'
      ? value
      : this.wrong(keys.join('" or "'), 'text', value);
  }

  flag(key: string): boolean | undefined {
    const value = this.any(key);
    if (value === undefined || typeof value === 'boolean') return value;
    return value === 0 || value === 1 ? value === 1 : this.wrong(key, 'true or false', value);
  }

  number(key: string): number | bigint | undefined {
    const value = this.any(key);
    return value === undefined || typeof value === 'number' || typeof value === 'bigint'
      ? value
      : this.wrong(key, 'a number', value);
  }

  /** One of some words, in any letter case and with or without a prefix. */
  word<Word extends string>(key: string, words: readonly Word[], prefix = ''): Word | undefined {
    const value = this.text(key);
    if (value === undefined) return undefined;
    const word = words.find((one) => sameName(one, value) || sameName(prefix + one, value));
    return word ?? this.wrong(key, `one of ${words.join(', ')}`, value);
  }

  wrong(key: string, expected: string, value: unknown): never {
    this.fail(`"${key}" must be ${expected}, but is ${showValue(value)}`);
  }

  /** The keys that nothing has asked for, if there are any. */
  unused(): Record<string, unknown> | undefined {
    const rest = [...this.members.values()].filter(({ used }) => !used);
    if (rest.length === 0) return undefined;
    return Object.fromEntries(rest.map(({ key, value }) => [key, value]));
  }

  /** A warning for each of those that looks like a slip of the pen. */
  misspelt(): string[] {
    return Object.keys(this.unused() ?? {}).flatMap((key) => {
      const isAsLong = (known: string): boolean => Math.abs(known.length - key.length) <= 2;
      const [meant] = nearestNames(key, this.asked.filter(isAsLong));
      if (meant === undefined) return [];
      return `${this.place}: the key ${showValue(key)} is ignored. Did you mean "${snakeCase(meant)}"?`;
    });
  }
}

export function snakeCase(key: string): string {
  return key.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`);
}

function simplify(key: string): string {
  return key.toLowerCase().replace(/(?<=[a-z])_(?=[a-z])/g, '');
}

/** The object without its members that are `undefined`. */
export function compact<Shape extends object>(object: Shape): Shape {
  const entries = Object.entries(object).filter(([, value]) => value !== undefined);
  return Object.fromEntries(entries) as Shape;
}
