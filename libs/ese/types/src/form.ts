import { nearestNames } from '@tasks/validate';
import { DataError } from './errors';

export type Pair = readonly [number, number];

/** The `{"factory": …}` JSON of an ENVI object, read key by key. Keys ignore letter case. */
export class Form<Factory extends string = string> {
  readonly factory: Factory;
  readonly #entries: Map<string, unknown>;

  /** `kind` is what messages call the value; `factories` are those that make that kind. */
  constructor(json: unknown, kind: string, factories: readonly Factory[]) {
    if (!isRecord(json)) {
      throw new DataError(
        'bad-parameter',
        `${kind} must be an object such as {"factory": "${factories[0]!}", …}.`,
      );
    }
    const entries = Object.entries(json).filter(([, value]) => (value ?? null) !== null);
    this.#entries = new Map(entries.map(([key, value]) => [key.toLowerCase(), value]));
    this.factory = findFactory(this.#entries.get('factory'), kind, factories);
  }

  has(key: string): boolean {
    return this.#entries.has(key);
  }

  value(key: string): unknown {
    return this.has(key) ? this.#entries.get(key) : this.fail(`"${key}" is missing`);
  }

  text(key: string): string {
    const value = this.value(key);
    return typeof value === 'string' && value !== '' ? value : this.fail(`"${key}" must be text`);
  }

  /** A lone value counts as a list of one. */
  list(key: string): readonly unknown[] {
    const value = this.value(key);
    if (ArrayBuffer.isView(value)) return Array.from(value as Float64Array);
    if (!Array.isArray(value)) return [value];
    return value.length > 0 ? (value as unknown[]) : this.fail(`"${key}" is empty`);
  }

  numbers(key: string, count?: number): number[] {
    const values = this.list(key).map((item) => (typeof item === 'bigint' ? Number(item) : item));
    if (values.every(Number.isFinite) && values.length === (count ?? values.length)) {
      return values as number[];
    }
    return this.fail(`"${key}" must be ${count === 1 ? 'a number' : `${count ?? 'all'} numbers`}`);
  }

  number(key: string): number {
    return this.numbers(key, 1)[0]!;
  }

  wholeNumbers(key: string, least: number, count?: number): number[] {
    const values = this.numbers(key, count);
    const wrong = values.find((value) => !Number.isSafeInteger(value) || value < least);
    if (wrong === undefined) return values;
    return this.fail(`"${key}" takes whole numbers of ${least} or more, not ${wrong}`);
  }

  wholeNumber(key: string, least: number): number {
    return this.wholeNumbers(key, least, 1)[0]!;
  }

  pair(key: string): Pair {
    const [x, y] = this.numbers(key, 2);
    return [x!, y!];
  }

  positivePair(key: string): Pair {
    const pair = this.pair(key);
    return Math.min(...pair) > 0 ? pair : this.fail(`"${key}" must be above 0`);
  }

  /** Which one of the keys is given. */
  oneOf<Key extends string>(...keys: Key[]): Key {
    const [given, ...others] = keys.filter((key) => this.has(key));
    if (given !== undefined && others.length === 0) return given;
    return this.fail(`give exactly one of ${keys.map((key) => `"${key}"`).join(', ')}`);
  }

  /** The form with lower-case keys, and the factory as it is properly spelled. */
  normalised(): Record<string, unknown> {
    return { ...Object.fromEntries(this.#entries), factory: this.factory };
  }

  fail(cause: string): never {
    throw new DataError('bad-parameter', `${this.factory}: ${cause}.`);
  }
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function findFactory<Factory extends string>(
  given: unknown,
  kind: string,
  factories: readonly Factory[],
): Factory {
  if (typeof given !== 'string') {
    throw new DataError('bad-parameter', `${kind} needs a "factory", such as "${factories[0]!}".`);
  }
  const found = factories.find((name) => name.toLowerCase() === given.toLowerCase());
  if (found !== undefined) return found;
  const near = nearestNames(given, factories);
  throw new DataError(
    'bad-parameter',
    `${kind} has no factory "${given}". Use ${(near.length > 0 ? near : factories).join(', ')}.`,
  );
}
