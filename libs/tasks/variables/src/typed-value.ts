import { hydrate, sameName, showValue } from '@tasks/validate';
import { properties } from './built-ins';
import { VariableError } from './errors';
import { findFunction } from './functions';
import { flatten } from './statistics';
import { lineage, requireType, typeCode, typeOf, type TypeName } from './type-tree';

/** A value with its type, if it has one. */
export interface TypedValue {
  value: unknown;
  type: TypeName | undefined;
}

export interface VariableOptions {
  /** Converts the value, as a task's input would be. Default: the type of its elements. */
  type?: string | undefined;
  /** Arranges the elements in these dimensions, columns first. */
  dim?: readonly number[];
}

export function toTyped(given: unknown, { type: wanted, dim }: VariableOptions = {}): TypedValue {
  const value = dim ? reshape(given, dim) : given;
  const own = typeOf(value);
  const type = wanted === undefined ? undefined : requireType(wanted);
  if (!type || (own && lineage(own).includes(type))) return { value, type: own };
  if (typeCode(type)) return { value: hydrate(value, type), type };
  throw new VariableError(`${showValue(value)} is not of type ${type}.`);
}

/** A property's value, or a function that is bound to the value. */
export type Member = { property: unknown } | { call: (...args: unknown[]) => unknown };

/** @param start The type at which look-up starts. Default: the value's own. */
export function memberOf({ value, type }: TypedValue, name: string, start = type): Member {
  if (!type || !start) {
    throw new VariableError(
      `${showValue(value)} has no variable type, so it has no "${name}". ` +
        'Only numbers, strings and rectangular arrays of either have one.',
    );
  }
  const property = Object.entries(properties).find(([key]) => sameName(key, name));
  if (property) return { property: property[1](value, type) };
  const call = findFunction(start, name);
  return { call: (...args): unknown => Reflect.apply(call, undefined, [value, ...args]) };
}

export function applyMember(member: Member, args: readonly unknown[]): unknown {
  return 'call' in member ? member.call(...args) : member.property;
}

/** The rows of a typed array stay typed arrays. */
function reshape(value: unknown, dim: readonly number[]): unknown {
  const flat = ArrayBuffer.isView(value) ? (value as Float64Array) : flatten(value);
  const isLegal = dim.length > 0 && dim.every((size) => Number.isInteger(size) && size > 0);
  if (!isLegal || dim.reduce((a, b) => a * b) !== flat.length) {
    throw new VariableError(`${flat.length} elements do not fill the dimensions [${dim.join()}].`);
  }
  return dim.slice(0, -1).reduce<Float64Array | unknown[]>((items, size) => {
    const length = items.length / size;
    return Array.from({ length }, (_, i) => items.slice(i * size, (i + 1) * size));
  }, flat);
}
