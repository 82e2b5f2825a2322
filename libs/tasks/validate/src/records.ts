import { keysOf } from './key-order';

/** True for an object literal or parsed JSON, from this realm or another. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** The elements of an array or a typed array; `undefined` for anything else. */
export function elementsOf(value: unknown): readonly unknown[] | undefined {
  if (Array.isArray(value)) return value as unknown[];
  if (ArrayBuffer.isView(value) && 'length' in value) return Array.from(value as Uint8Array);
  return undefined;
}

/** The entries of a record or a Map; `undefined` for anything else. */
export function entriesOf(value: unknown): [string, unknown][] | undefined {
  if (isRecord(value)) return keysOf(value).map((key) => [key, value[key]]);
  if (Object.prototype.toString.call(value) !== '[object Map]') return undefined;
  return [...(value as Map<unknown, unknown>)].map(([key, item]) => [String(key), item]);
}

/** A record whose keys keep their spelling, but can be read and set in any letter case. */
export function caselessRecord(
  entries: Iterable<readonly [string, unknown]>,
): Record<string, unknown> {
  const record = Object.fromEntries(entries);
  const own = (key: string | symbol): string | symbol => {
    if (typeof key === 'symbol' || Object.hasOwn(record, key)) return key;
    return Object.keys(record).find((name) => sameName(name, key)) ?? key;
  };
  return new Proxy(record, {
    get: (_, key): unknown => Reflect.get(record, own(key)),
    has: (_, key) => own(key) in record,
    deleteProperty: (_, key) => Reflect.deleteProperty(record, own(key)),
    set: (_, key, value: unknown) => Reflect.defineProperty(record, own(key), member(value)),
  });
}

/** Defining a member, unlike assigning it, treats `__proto__` as any other name. */
export function member(value: unknown): PropertyDescriptor {
  return { value, enumerable: true, writable: true, configurable: true };
}

/** Names in IDL ignore letter case. */
export function sameName(one: string, other: string): boolean {
  return one.toLowerCase() === other.toLowerCase();
}
