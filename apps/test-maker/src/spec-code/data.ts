/** `Object`, `Map`, `Float32Array`, …; unlike `instanceof`, it sees through Jest's sandbox. */
export function kindOfValue(value: unknown): string {
  return Object.prototype.toString.call(value).slice('[object '.length, -1);
}

/** Whether a value is an array, typed or not. */
export function isListValue(value: unknown): value is ArrayLike<unknown> {
  return typeof value === 'object' && kindOfValue(value).endsWith('Array');
}

/** A copy of an object, array, map or set with each member replaced; anything else as it is. */
export function mapMembers(
  value: unknown,
  replace: (member: unknown, key: unknown) => unknown,
): unknown {
  switch (kindOfValue(value)) {
    case 'Array':
      return Array.from(value as unknown[], replace);
    case 'Set':
      return new Set(Array.from(value as Set<unknown>, replace));
    case 'Map':
      return new Map(Array.from(value as Map<unknown, unknown>, ([k, v]) => [k, replace(v, k)]));
    case 'Object':
      return Object.fromEntries(
        Object.entries(value as object).map(([k, v]) => [k, replace(v, k)]),
      );
    default:
      return value;
  }
}
