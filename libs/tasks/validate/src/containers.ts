import { refuse } from './faults';
import { orderedRecord } from './key-order';
import type { Parameter } from './parameter';
import { caselessRecord, elementsOf, entriesOf, isRecord } from './records';

/** A member of a dehydrated LIST or HASH. */
export interface TypedElement {
  type: string;
  dehydratedForm: unknown;
}

interface ContainerNotes {
  foldCase: boolean;
  /** By index or key. */
  types: ReadonlyMap<string, string>;
}

/**
 * A LIST is an array and a HASH a record, whose numbers have no IDL type. What their dehydrated
 * form declared is noted aside, so that they dehydrate to the same types again.
 */
export const containerNotes = new WeakMap<object, ContainerNotes>();

type CheckElement = (name: string, element: TypedElement) => unknown;

/** A LIST, from an array or from `{elements: [{type, dehydratedForm}]}`. */
export function toList(parameter: Parameter, value: unknown, check: CheckElement): unknown {
  const plain = elementsOf(value);
  if (plain) return plain;
  const elements = isRecord(value) ? elementsOf(value.elements) : undefined;
  if (!elements?.every(isTypedElement)) refuse(parameter, 'type', 'be a list', value);
  const list = elements.map((element, i) => check(`${parameter.name}[${i}]`, element));
  const types = new Map(elements.map(({ type }, i) => [String(i), type]));
  containerNotes.set(list, { foldCase: false, types });
  return list;
}

/** A HASH, ORDEREDHASH or DICTIONARY, from a record, a Map or its dehydrated form. */
export function toHash(
  parameter: Parameter,
  type: string,
  value: unknown,
  check: CheckElement,
): unknown {
  const given = entriesOf(value);
  if (!given) refuse(parameter, 'type', 'be a hash, such as {"key":1}', value);
  const typed = typedEntries(value);
  const noted = containerNotes.get(value as object);
  const foldCase =
    type === 'DICTIONARY' ||
    (typed ? (value as { fold_case?: unknown }).fold_case === true : noted?.foldCase === true);
  const entries =
    typed?.map(([key, element]) => [key, check(`${parameter.name}.${key}`, element)] as const) ??
    given;
  const keys = entries.map(([key]) => key);
  if (foldCase) checkKeysDiffer(parameter, keys);
  const odd = type === 'DICTIONARY' ? keys.find((key) => !isIdentifier(key)) : undefined;
  if (odd !== undefined) refuse(parameter, 'type', 'have identifiers as keys', odd);

  const hash = foldCase ? caselessRecord(entries) : orderedRecord(entries);
  const types = noted?.types ?? new Map(typed?.map(([key, element]) => [key, element.type]));
  containerNotes.set(hash, { foldCase, types });
  return hash;
}

/** A letter or `_`, then letters, digits, `_` and `$`. */
export function isIdentifier(name: string): boolean {
  return /^[A-Za-z_][\w$]*$/.test(name);
}

/** The members of a hash in dehydrated form; `undefined` if it is plain JSON. */
function typedEntries(value: unknown): [string, TypedElement][] | undefined {
  if (!isRecord(value) || !isRecord(value.elements)) return undefined;
  const entries = entriesOf(value.elements)!;
  const dehydrated =
    Object.keys(value).every((key) => key === 'elements' || key === 'fold_case') &&
    entries.every(([, element]) => isTypedElement(element));
  return dehydrated ? (entries as [string, TypedElement][]) : undefined;
}

function isTypedElement(value: unknown): value is TypedElement {
  return isRecord(value) && typeof value.type === 'string' && 'dehydratedForm' in value;
}

function checkKeysDiffer(parameter: Parameter, keys: readonly string[]): void {
  const seen = new Set<string>();
  for (const key of keys) {
    if (seen.has(key.toLowerCase())) {
      refuse(parameter, 'type', 'have keys that differ in more than letter case', key);
    }
    seen.add(key.toLowerCase());
  }
}
