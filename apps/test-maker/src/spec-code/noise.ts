import { isListValue, kindOfValue, mapMembers } from './data';

/** How far a number may be off: `absolute + relative × |expected|`. A bare number is absolute. */
export type Tolerance = number | { absolute?: number; relative?: number };

export function isWithinTolerance(actual: number, expected: number, tolerance: Tolerance): boolean {
  const { absolute = 0, relative = 0 } =
    typeof tolerance === 'number' ? { absolute: tolerance } : tolerance;
  if (!Number.isFinite(expected)) return Object.is(actual, expected);
  return Math.abs(actual - expected) <= absolute + relative * Math.abs(expected);
}

/** `actual`, with each number that is close enough replaced by the expected one. */
export function forgiveNoise(actual: unknown, expected: unknown, tolerance: Tolerance): unknown {
  const kind = kindOfValue(actual);
  if (kind !== kindOfValue(expected)) return actual;
  if (typeof actual === 'number') {
    return isWithinTolerance(actual, expected as number, tolerance) ? expected : actual;
  }
  const members = (kind === 'Set' ? [...(expected as Set<unknown>)] : expected) as unknown[];
  const forgive = (member: unknown, key: unknown): unknown => {
    const other = expected instanceof Map ? (expected.get(key) as unknown) : members[key as number];
    return forgiveNoise(member, other, tolerance);
  };
  return isListValue(actual) ? (actual as unknown[]).map(forgive) : mapMembers(actual, forgive);
}
