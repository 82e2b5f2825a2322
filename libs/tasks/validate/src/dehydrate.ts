import { mapElements, shapeOf } from './arrays';
import { checkTyped } from './check-value';
import { dehydrateMethod } from './classes';
import { containerNotes, type TypedElement } from './containers';
import { ParameterError, refuse } from './faults';
import { recordOf } from './key-order';
import { isComplexForm, shortestFloat, type Complex } from './numbers';
import { elementsOf, entriesOf } from './records';
import { typeInfo } from './types';

/**
 * A value as data that is ready for `stringifyJson`.
 *
 * @param type Its declared type. Default: the one that an IDL literal of it would have.
 * @example dehydrate(['one'], 'LIST') // { elements: [{ type: 'STRING', dehydratedForm: 'one' }] }
 */
export function dehydrate(value: unknown, type: string = inferType(value)): unknown {
  const { element, kind } = typeInfo(type);
  const number = (part: unknown): unknown => {
    if (typeof part !== 'number') return part;
    if (!Number.isFinite(part)) return String(part);
    return element === 'FLOAT' || element === 'COMPLEX' ? shortestFloat(part) : part;
  };
  switch (kind) {
    case 'complex':
      return {
        real: mapElements(value, (pair) => number((pair as Complex).real)),
        imaginary: mapElements(value, (pair) => number((pair as Complex).imaginary)),
      };
    case 'list':
      return { elements: typedMembers(value).map(([, typed]) => typed) };
    case 'hash':
      return {
        fold_case: containerNotes.get(value as object)?.foldCase ?? element === 'DICTIONARY',
        elements: recordOf(typedMembers(value)),
      };
    case 'json':
    case 'class':
      return plainForm(value);
    default:
      return mapElements(value, number);
  }
}

/** Untyped data stays as it is, but for any live objects in it. */
function plainForm(value: unknown): unknown {
  return mapElements(value, (item) => {
    const method = dehydrateMethod(item);
    if (method) return method();
    const entries = entriesOf(item);
    return entries
      ? Object.fromEntries(entries.map(([key, part]) => [key, plainForm(part)]))
      : item;
  });
}

function typedMembers(container: unknown): [string, TypedElement][] {
  const noted = containerNotes.get(container as object)?.types;
  const entries = entriesOf(container) ?? Object.entries(container as unknown[]);
  return entries.map(([key, value]) => {
    const declared = noted?.get(key);
    // IDL has no null in a list or hash, but plain JSON may have brought one.
    const inferred = value === null ? 'JSON' : undefined;
    const type = declared && stillFits(value, declared) ? declared : (inferred ?? inferType(value));
    return [key, { type, dehydratedForm: dehydrate(value, type) }];
  });
}

/** A routine may have changed a member since its type was noted. */
function stillFits(value: unknown, type: string): boolean {
  const dropsFraction = typeInfo(type).kind === 'integer' && inferType(value) === 'DOUBLE';
  try {
    checkTyped('', { type, dehydratedForm: value });
    return !dropsFraction;
  } catch (error) {
    if (error instanceof ParameterError) return false;
    throw error;
  }
}

const typedArrays = new Map([
  ['Uint8Array', 'BYTE'],
  ['Int16Array', 'INT'],
  ['Uint16Array', 'UINT'],
  ['Int32Array', 'LONG'],
  ['Uint32Array', 'ULONG'],
  ['BigInt64Array', 'LONG64'],
  ['BigUint64Array', 'ULONG64'],
  ['Float32Array', 'FLOAT'],
  ['Float64Array', 'DOUBLE'],
]);

/** From the narrowest to the widest. */
const numberTypes = ['INT', 'LONG', 'LONG64', 'ULONG64', 'DOUBLE'];

/** The type of a value, or of an array's elements. A ragged or mixed array is a LIST. */
export function inferType(value: unknown): string {
  const ofTypedArray = typedArrays.get(Object.prototype.toString.call(value).slice(8, -1));
  if (ofTypedArray) return ofTypedArray;
  const elements = elementsOf(value);
  if (!elements) return scalarType(value);
  if (!shapeOf(elements) || elements.includes(null)) return 'LIST';
  const types = new Set(elements.map(inferType));
  const [only = 'LIST'] = types;
  if (types.size <= 1) return only === 'HASH' ? 'LIST' : only;
  const numeric = numberTypes.filter((type) => types.has(type));
  return numeric.length === types.size ? numeric.at(-1)! : 'LIST';
}

function scalarType(value: unknown): string {
  if (typeof value === 'string') return 'STRING';
  if (typeof value === 'boolean') return 'BOOLEAN';
  if (typeof value === 'bigint') return value < 2n ** 63n ? 'LONG64' : 'ULONG64';
  if (typeof value === 'number') {
    if (!Number.isSafeInteger(value)) return 'DOUBLE';
    if (value >= -(2 ** 15) && value < 2 ** 15) return 'INT';
    // A LONG64 would come back as a bigint.
    return value >= -(2 ** 31) && value < 2 ** 31 ? 'LONG' : 'DOUBLE';
  }
  if (dehydrateMethod(value)) return className(value as object);
  if (isComplexForm(value) && typeof value.real === 'number') return 'DCOMPLEX';
  if (entriesOf(value)) return 'HASH';
  const demand = 'be a number, string, boolean, array, hash or an object with dehydrate()';
  return refuse({ name: 'A value to dehydrate' }, 'type', demand, value);
}

/** An object states its type as `typeName`, where its class is not named after it. */
function className(object: object): string {
  const name = 'typeName' in object ? String(object.typeName) : object.constructor.name;
  return /IDL_Primitive$/.test(name) ? 'PRIMITIVE' : name.toUpperCase();
}
