import { compileFunction } from 'node:vm';
import { kindOfValue, mapMembers } from '../spec-code/data';

/** The value of an expression that the generator wrote. */
export function evaluate(source: string): unknown {
  return compile(source)();
}

/** A function that gives a new copy of that value each time. */
export function compile(source: string): () => unknown {
  return compileFunction(`return (${source});`) as () => unknown;
}

/** What every promise within a value comes to, so that it can be written. */
export async function settlePromises(
  root: unknown,
): Promise<Map<unknown, PromiseSettledResult<unknown>>> {
  const settled = new Map<unknown, PromiseSettledResult<unknown>>();
  // A set's iterator also visits what is added on the way.
  const found = new Set([root]);
  for (const value of found) {
    if (kindOfValue(value) === 'Promise') {
      const [end] = await Promise.allSettled([value]);
      settled.set(value, end);
      found.add(end.status === 'fulfilled' ? end.value : end.reason);
    }
    mapMembers(value, (member) => typeof member === 'object' && found.add(member));
  }
  return settled;
}
