import { defineVariableFunction, variable, variableTypes } from '@tasks/variables';

export interface Input {
  value: unknown;
  options?: Parameters<typeof variable>[1];
  /** Functions and properties, from left to right: a name, or a name and its arguments. */
  apply: (string | [string, ...unknown[]])[];
  /** Calls the first of them on this type. */
  on?: keyof typeof variableTypes;
}

/** Definitions last as long as the process, in which this set-up may run again. */
function defineOnce(...definition: Parameters<typeof defineVariableFunction>): void {
  try {
    defineVariableFunction(...definition);
  } catch (error) {
    if (!String(error).includes('already defined')) throw error;
  }
}

defineOnce('Variable', 'describe', () => 'a variable');
defineOnce('Integer', 'describe', () => 'an integer');
defineOnce('Byte', 'describe', () => 'a byte');
defineOnce('String', 'twice', (text: string, gap: string = '') => text + gap + text);
defineOnce('Number', 'twice', (number: number) => 2 * number);

export function run({ value, options, apply, on }: Input): unknown {
  return apply.reduce((current, step, i) => {
    const [name, ...args] = typeof step === 'string' ? [step] : step;
    if (on && i === 0) return call(Reflect.get(variableTypes[on], name), [current, ...args]);
    const member: unknown = Reflect.get(variable(current, i === 0 ? options : {}), name);
    return typeof member === 'function' ? (call(member, args) as { value: unknown }).value : member;
  }, value);
}

function call(member: unknown, args: unknown[]): unknown {
  return (member as (...args: unknown[]) => unknown)(...args);
}
