import { messageOf } from '../errors';

/** IDL's ERROR keyword: a function that gets the message, or `''`, where the call would throw. */
export interface ErrorKeyword {
  ERROR?: (message: string) => void;
}

/** Runs a call, and routes its failure to the ERROR keyword if there is one. */
export function guard<Result>({ ERROR }: ErrorKeyword, call: () => Result): Result | undefined {
  if (!ERROR) return call();
  let result: Result;
  try {
    result = call();
  } catch (error) {
    ERROR(messageOf(error));
    return undefined;
  }
  ERROR('');
  return result;
}

/** Properties that an object has beyond its class's members. */
interface Extras {
  get: (name: string) => unknown;
  set: (name: string, value: unknown) => void;
}

/**
 * Gives an object IDL's manners: its members, whose names start with a capital, answer to any
 * letter case, and other names go to `extras`.
 */
export function withIdlNames<Target extends object>(target: Target, extras: Extras): Target {
  const prototype = Object.getPrototypeOf(target) as object;
  const members = new Map(
    Object.getOwnPropertyNames(prototype)
      .filter((name) => /^[A-Z]/.test(name))
      .map((name) => [name.toLowerCase(), name]),
  );
  return new Proxy(target, {
    get(_, key): unknown {
      const member = typeof key === 'symbol' ? key : members.get(key.toLowerCase());
      if (member === undefined) {
        return extras.get(key as string) ?? Reflect.get(Object.prototype, key, target);
      }
      const value: unknown = Reflect.get(target, member);
      return typeof value === 'function' ? value.bind(target) : value;
    },
    set(_, key, value: unknown) {
      extras.set(String(key), value);
      return true;
    },
  });
}
