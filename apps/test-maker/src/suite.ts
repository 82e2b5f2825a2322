import type { Tolerance } from './spec-code/noise';

/** How results are compared. A maker's exports, a suite and a case may each set these. */
export interface Comparison {
  tolerance?: Tolerance;
  /** Fields that differ from run to run, by the end of their dotted path: `id`, `jobs.*.time`. */
  mask?: readonly string[];
  /** A longer array is pinned by a summary. Default: 256. */
  maxArrayLength?: number;
}

/** A maker's `run`: the inputs of one case in, the result out. */
export type Run = (input: never) => unknown;

/** One row of a suite: its name, the inputs of `run`, and what is known of the result. */
export type Case<R extends Run> = Parameters<R>[0] &
  Comparison & { name: string; expect?: Expected<Awaited<ReturnType<R>>> | Throws };

/** The default export of a `*.suite.ts` file. */
export interface Suite<R extends Run> extends Comparison {
  suiteName: string;
  /** Default: the suite file's name, with `.spec.ts` for `.suite.ts`. */
  fileName?: string;
  tests: readonly Case<R>[];
}

/** All or part of a result. Any part may be a test of it instead, and any text a pattern. */
export type Expected<T> = Matcher | ((actual: T) => boolean) | Parts<T>;

type Parts<T> = unknown extends T
  ? object | string | number | bigint | boolean | null | undefined
  : T extends string
    ? T | RegExp
    : T extends Date | RegExp | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>
      ? T
      : T extends PromiseLike<infer Value>
        ? { promise: { result?: Expected<Value>; error?: Expected<ThrownError> } }
        : T extends ArrayLike<infer Item>
          ? { readonly [index: number]: Expected<Item>; readonly length?: number }
          : T extends object
            ? { readonly [Key in keyof T]?: Expected<T[Key]> }
            : T;

/** Registered, because suites are loaded apart from the generator. */
export const RULE = Symbol.for('test-maker.rule');

export type Matcher =
  | { [RULE]: 'exactly'; value: unknown }
  | { [RULE]: 'near'; value: unknown; tolerance: Tolerance }
  | { [RULE]: 'containing'; value: readonly unknown[] };

export interface Throws {
  [RULE]: 'throws';
  value: unknown;
}

interface ThrownError {
  [detail: string]: unknown;
  name: string;
  message: string;
}

/** The whole value: an object in it may have no field but those given. */
export function exactly(value: unknown): Matcher {
  return { [RULE]: 'exactly', value };
}

/** A value whose numbers are known only this closely. The spec still pins what was captured. */
export function near(value: unknown, tolerance: Tolerance): Matcher {
  return { [RULE]: 'near', value, tolerance };
}

/** Text with all these pieces in it, or a list with an item to match each. */
export function containing(...pieces: unknown[]): Matcher {
  return { [RULE]: 'containing', value: pieces };
}

/** The case throws or rejects: give a piece of the message, a pattern for it, or some fields. */
export function throws(error: string | Expected<ThrownError> | RegExp = {}): Throws {
  if (typeof error === 'string') return throws({ message: containing(error) });
  return { [RULE]: 'throws', value: error instanceof RegExp ? { message: error } : error };
}
