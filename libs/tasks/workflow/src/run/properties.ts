import { isRecord, showValue } from '@tasks/validate';
import { didYouMean } from '../validate/findings';

/** A property of an object, or else of its `metadata`. Case, spaces and `_` do not count. */
export function propertyOf(object: unknown, name: string): unknown {
  const own = membersOf(object);
  const metadata = own.get('metadata')?.();
  const members = [...own, ...(isRecord(metadata) ? membersOf(metadata) : [])];
  for (const [, read] of members.filter(([key]) => simplify(key) === simplify(name))) {
    const value = read();
    if (value !== undefined && typeof value !== 'function') return value;
  }
  const names = members.map(([key]) => key);
  const owner = own.size > 0 ? 'The object' : showValue(object);
  throw new Error(`${owner} has no property "${name}".${didYouMean(name, names)}`);
}

function simplify(name: string): string {
  return name.toLowerCase().replace(/[ _]/g, '');
}

/** Getters of the object's classes too, but nothing that every object has. */
function membersOf(object: unknown): Map<string, () => unknown> {
  if (typeof object !== 'object' || object === null) return new Map();
  const names = [object, ...classesOf(object)].flatMap((level) =>
    Object.getOwnPropertyNames(level),
  );
  return new Map(names.map((key) => [key, (): unknown => Reflect.get(object, key)]));
}

function classesOf(object: object): object[] {
  const prototype = Reflect.getPrototypeOf(object);
  return prototype && Reflect.getPrototypeOf(prototype) ? [prototype, ...classesOf(prototype)] : [];
}
