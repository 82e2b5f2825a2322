import { refuse } from './faults';
import { MAX_JSON_DEPTH } from './json-limits';
import { elementsOf, entriesOf } from './records';

/** True for any mix of scalars, arrays, lists and hashes; false for null and class instances. */
export function isPrimitive(value: unknown, levels = MAX_JSON_DEPTH): boolean {
  if (['number', 'bigint', 'string', 'boolean'].includes(typeof value)) return true;
  const members = elementsOf(value) ?? entriesOf(value)?.map(([, item]) => item);
  if (!members || levels === 0) return false;
  return members.every((item) => item === null || isPrimitive(item, levels - 1));
}

/** A value that travels as plain JSON, without the types of its parts. Named as in IDL. */
export class IDL_Primitive {
  readonly VALUE: unknown;

  constructor(value: unknown) {
    if (!isPrimitive(value)) {
      refuse({ name: 'A primitive' }, 'type', 'hold only scalars, arrays, lists and hashes', value);
    }
    this.VALUE = value;
  }

  static Hydrate(value: unknown): IDL_Primitive {
    return new IDL_Primitive(value);
  }

  static IsPrimitive(value: unknown): boolean {
    return isPrimitive(value);
  }

  Dehydrate(): unknown {
    return this.VALUE;
  }
}
