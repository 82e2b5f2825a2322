import { isDeepStrictEqual } from 'node:util';
import { messageOf } from '../failure';
import { pathTo } from '../literal/tokens';
import { isListValue, kindOfValue } from '../spec-code/data';
import { isWithinTolerance, type Tolerance } from '../spec-code/noise';
import type { Outcome } from '../spec-code/outcome';
import { RULE, type Matcher, type Throws } from '../suite';
import { membersOf, show } from './differences';

interface Rules {
  tolerance: Tolerance;
  /** Whether an object may have no field but those declared. */
  whole: boolean;
}

/** The first way in which an outcome contradicts what its case declares, if there is one. */
export function findContradiction(
  outcome: Outcome,
  expect: unknown,
  tolerance: Tolerance = 0,
): string | undefined {
  const rules = { tolerance, whole: false };
  if (isRule(expect) && expect[RULE] === 'throws') {
    if ('error' in outcome) return compare(outcome.error, expect.value, 'error', rules);
    return `it should throw, but returned ${show(outcome.result)}`;
  }
  if ('error' in outcome) return `it should return, but threw ${show(outcome.error)}`;
  return compare(outcome.result, expect, 'result', rules);
}

function isRule(value: unknown): value is Matcher | Throws {
  return typeof value === 'object' && value !== null && RULE in value;
}

function compare(actual: unknown, wanted: unknown, path: string, rules: Rules): string | undefined {
  const unless = (
    holds: boolean,
    should = (): string => `be ${show(wanted)}`,
  ): string | undefined =>
    holds ? undefined : `${path} should ${should()}, but is ${show(actual)}`;
  if (typeof wanted === 'number' && typeof actual === 'number') {
    return unless(isWithinTolerance(actual, wanted, rules.tolerance));
  }
  if (isRule(wanted)) return applyRule(actual, wanted, path, rules);
  if (typeof wanted === 'function') {
    const test = (): string => `pass ${String(wanted).replace(/\s+/g, ' ').slice(0, 200)}`;
    try {
      return unless((wanted as (value: unknown) => unknown)(actual) === true, test);
    } catch (error) {
      return `the test of ${path} threw: ${messageOf(error)}`;
    }
  }
  if (wanted instanceof RegExp && typeof actual === 'string') {
    return unless(actual.search(wanted) >= 0, () => `match ${String(wanted)}`);
  }
  if (isListValue(wanted) && isListValue(actual)) return compareLists(actual, wanted, path, rules);
  const kind = kindOfValue(wanted);
  const picksItems = kind === 'Object' && isListValue(actual);
  if (kind !== kindOfValue(actual) && !picksItems) return unless(false);
  if (kind === 'Date') return unless(Object.is(Number(actual), Number(wanted)));
  if (kind !== 'Object' && kind !== 'Map') return unless(isDeepStrictEqual(actual, wanted));
  return compareFields(actual as object, membersOf(wanted)!, path, rules);
}

function compareLists(
  actual: ArrayLike<unknown>,
  wanted: ArrayLike<unknown>,
  path: string,
  rules: Rules,
): string | undefined {
  if (actual.length !== wanted.length) {
    return `${path} should have ${wanted.length} items, but has ${actual.length}: ${show(actual)}`;
  }
  const isSingle = kindOfValue(actual) === 'Float32Array';
  for (let i = 0; i < wanted.length; i++) {
    const item = wanted[i];
    if (actual[i] === (isSingle && typeof item === 'number' ? Math.fround(item) : item)) continue;
    const fault = compare(actual[i], item, `${path}[${i}]`, rules);
    if (fault) return fault;
  }
  return undefined;
}

function compareFields(
  actual: object,
  wanted: Map<unknown, unknown>,
  path: string,
  rules: Rules,
): string | undefined {
  const members = isListValue(actual) ? undefined : membersOf(actual);
  for (const [key, field] of wanted) {
    const member: unknown = members ? members.get(key) : Reflect.get(actual, String(key));
    const isSingle = actual instanceof Float32Array && typeof field === 'number';
    if (isSingle && member === Math.fround(field)) continue;
    const fault = compare(member, field, pathTo(path, members ? key : indexOrName(key)), rules);
    if (fault) return fault;
  }
  if (!members || !(rules.whole || actual instanceof Map)) return undefined;
  const extra = [...members].find(([key, member]) => member !== undefined && !wanted.has(key));
  return extra && `${pathTo(path, extra[0])} should be absent, but is ${show(extra[1])}`;
}

function indexOrName(key: unknown): unknown {
  return Number.isInteger(Number(key)) ? Number(key) : key;
}

function applyRule(
  actual: unknown,
  rule: Matcher | Throws,
  path: string,
  rules: Rules,
): string | undefined {
  switch (rule[RULE]) {
    case 'exactly':
      return compare(actual, rule.value, path, { ...rules, whole: true });
    case 'near':
      return compare(actual, rule.value, path, { ...rules, tolerance: rule.tolerance });
    case 'throws':
      return `throws() stands for ${path}, but can only be the whole of expect`;
    case 'containing': {
      const has = (piece: unknown): boolean =>
        typeof actual === 'string'
          ? typeof piece === 'string' && actual.includes(piece)
          : [...(membersOf(actual)?.values() ?? [])].some((x) => !compare(x, piece, path, rules));
      const missing = rule.value.findIndex((piece) => !has(piece));
      if (missing < 0) return undefined;
      return `${path} should contain ${show(rule.value[missing])}, but is ${show(actual)}`;
    }
  }
}
