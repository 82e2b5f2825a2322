import { inspect, isDeepStrictEqual } from 'node:util';
import { pathTo } from '../literal/tokens';
import { isListValue, kindOfValue } from '../spec-code/data';

interface Difference {
  path: string;
  before: unknown;
  after: unknown;
}

const ABSENT = { [inspect.custom]: () => 'absent' };

/** A value, short enough for a message. */
export function show(value: unknown): string {
  const limits = { depth: 3, maxArrayLength: 8, maxStringLength: 300 };
  const text = inspect(value, { ...limits, breakLength: Infinity, compact: true });
  return text.length > 400 ? `${text.slice(0, 400)}…` : text;
}

/** How two values differ, in one line, with the largest of any numeric differences. */
export function describeDifference(before: unknown, after: unknown, root = ''): string | undefined {
  if (isDeepStrictEqual(before, after)) return undefined;
  const all = [...differences(before, after, root)];
  const numeric = all.filter((each) => !Number.isNaN(sizeOf(each)));
  // A summary's digest says the least about what changed.
  const others = all.filter((each) => Number.isNaN(sizeOf(each)));
  const other = others.find(({ path }) => numeric.length === 0 || !path.endsWith('.digest'));
  const parts = other ? [`${placeOf(other)}: ${fromTo(other)}`] : [];
  if (numeric.length > 0) {
    const largest = numeric.reduce((a, b) => (sizeOf(b) > sizeOf(a) ? b : a));
    const size = Number(sizeOf(largest).toPrecision(3));
    parts.push(`largest difference ${size} at ${placeOf(largest)} (${fromTo(largest)})`);
  }
  if (all.length > parts.length) parts.push(`${all.length} values differ`);
  return parts.length > 0 ? parts.join('; ') : undefined;
}

function* differences(before: unknown, after: unknown, path: string): Generator<Difference> {
  const [old, current] = [membersOf(before), membersOf(after)];
  const sameKeys = old?.size === current?.size;
  const isOutcome = path === '' && old?.has('error') !== current?.has('error');
  const comparable = kindOfValue(before) === kindOfValue(after) && !isOutcome;
  if (!old || !current || !comparable) {
    const areInvalidDates =
      comparable && show(before) === 'Invalid Date' && show(after) === show(before);
    if (!isDeepStrictEqual(before, after) && !areInvalidDates) yield { path, before, after };
  } else if (isListValue(before) && !sameKeys) {
    yield { path: `${path}.length`, before: old.size, after: current.size };
  } else {
    for (const key of new Set([...old.keys(), ...current.keys()])) {
      const [a, b] = [old, current].map((members) =>
        members.has(key) ? members.get(key) : ABSENT,
      );
      if (a === ABSENT || b === ABSENT) yield { path: pathTo(path, key), before: a, after: b };
      else if (!Object.is(a, b)) yield* differences(a, b, pathTo(path, key));
    }
  }
}

/** A container's members by key or place; undefined for anything else. */
export function membersOf(value: unknown): Map<unknown, unknown> | undefined {
  const kind = kindOfValue(value);
  if (kind === 'Object') return new Map(Object.entries(value as object));
  if (kind === 'Map') {
    const entries = [...(value as Map<unknown, unknown>)];
    return new Map(entries.map(([key, item]) => [typeof key === 'object' ? show(key) : key, item]));
  }
  if (kind !== 'Set' && !isListValue(value)) return undefined;
  return new Map(Array.from(value as Iterable<unknown>).entries());
}

function sizeOf({ before, after }: Difference): number {
  const areNumbers = [before, after].every((value) => ['number', 'bigint'].includes(typeof value));
  return areNumbers ? Math.abs(Number(after) - Number(before)) : NaN;
}

function placeOf({ path }: Difference): string {
  return path.replace(/^\./, '') || 'the outcome';
}

function fromTo({ before, after }: Difference): string {
  return `${show(before)} → ${show(after)}`;
}
