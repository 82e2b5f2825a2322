import type { Rule } from '@tasks/validate';
import { exactly, throws, type Suite } from '../../suite';
import type { Declared, Input, run } from './maker';

export type Case = Suite<typeof run>['tests'][number];

const declared = (type: string | Declared): Declared =>
  typeof type === 'string' ? { type } : type;

/** A value that a parameter accepts, and what it becomes. Default: itself. */
export function accepts(
  name: string,
  type: string | Declared,
  value: unknown,
  result = value,
): Case {
  return { name, call: 'checkValue', parameter: declared(type), value, expect: exactly(result) };
}

/** A value that breaks a rule. */
export function refuses(name: string, type: string | Declared, value: unknown, rule: Rule): Case {
  const expect = throws({ code: 'bad-parameter', faults: [{ rule }] });
  return { name, call: 'checkValue', parameter: declared(type), value, expect };
}

/** Any call, and its whole result. */
export function gives(name: string, input: Input, result: unknown): Case {
  return { name, ...input, expect: exactly(result) };
}

/** A value inside so many arrays. */
export function nested(levels: number, value: unknown = 1): unknown {
  return levels === 0 ? value : [nested(levels - 1, value)];
}
