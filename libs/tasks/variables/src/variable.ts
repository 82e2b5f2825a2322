import type { Variable, VariableTypes } from './signatures';
import { typeNames, type TypeName } from './type-tree';
import { applyMember, memberOf, toTyped, type VariableOptions } from './typed-value';

/**
 * Wraps a value, so that the functions of its type can be called on it from left to right.
 *
 * @example variable('[1, 2, 6]').parseJson().mean().value // 3
 */
export function variable<Value>(given: Value, options?: VariableOptions): Variable<Value> {
  const typed = toTyped(given, options);
  const { value } = typed;
  const own = { value, valueOf: () => value, toJSON: () => value, toString: () => String(value) };
  return withMembers(own, (name) => {
    const member = memberOf(typed, name);
    return 'call' in member
      ? (...args: unknown[]) => variable(member.call(...args))
      : member.property;
  }) as Variable<Value>;
}

/**
 * The same functions, called on a type. Look-up starts at that type, and results are not wrapped.
 *
 * @example variableTypes.Number.total([1, 2, 3]) // 6
 */
export const variableTypes = Object.fromEntries(
  typeNames.map((type) => [type, staticMembers(type)]),
) as VariableTypes;

function staticMembers(type: TypeName): object {
  return withMembers({}, (name) => (value: unknown, ...args: unknown[]) => {
    return applyMember(memberOf(toTyped(value, { type }), name, type), args);
  });
}

/** `await` asks every object for its `then`, which must not count as an unknown function. */
function withMembers(own: object, find: (name: string) => unknown): object {
  return new Proxy(own, {
    get: (_, key): unknown =>
      typeof key === 'symbol' || key === 'then' || Object.hasOwn(own, key)
        ? Reflect.get(own, key)
        : find(key),
  });
}
