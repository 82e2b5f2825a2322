import { isListValue, kindOfValue, mapMembers } from './data';

export type Outcome = { result: unknown } | { error: unknown };

/** What a call returns or throws, as plain data that compares by content. */
export async function outcomeOf(call: () => unknown, parents: unknown[] = []): Promise<Outcome> {
  let outcome: Outcome;
  try {
    outcome = { result: await call() };
  } catch (error) {
    outcome = { error };
  }
  const pending: Promise<unknown>[] = [];
  const copy = toPlainData(outcome, parents, pending) as Outcome;
  await Promise.all(pending);
  return copy;
}

function toPlainData(value: unknown, parents: unknown[], pending: Promise<unknown>[]): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (parents.includes(value)) return Symbol('a circular reference');
  const inside = [...parents, value];
  const copyMembers = (container: unknown): unknown =>
    mapMembers(container, (member) => toPlainData(member, inside, pending));
  const kind = kindOfValue(value);
  if (kind === 'Promise') {
    const settled = {};
    pending.push(outcomeOf(() => value, inside).then((found) => Object.assign(settled, found)));
    return { promise: settled };
  }
  if (kind === 'Error' || kind === 'DOMException') {
    const { name, message } = value as Error;
    const details = Object.entries(value).filter(([, detail]) => detail !== undefined);
    return copyMembers({ ...Object.fromEntries(details), name, message });
  }
  if (kind === 'ArrayBuffer') return new Uint8Array(value as ArrayBuffer).slice();
  if (kind === 'Date' || kind === 'RegExp' || (kind !== 'Array' && isListValue(value))) {
    return new (Reflect.get(globalThis, kind) as new (from: unknown) => unknown)(value);
  }
  // An instance with only private state would pass for `{}`, and never fail.
  const isInstance = Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value) !== null;
  const isOpaque = kind === 'Object' && isInstance && Object.keys(value).length === 0;
  return isOpaque ? Symbol(`a ${value.constructor.name} with no public field`) : copyMembers(value);
}
