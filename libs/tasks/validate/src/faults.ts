/** The rule that a value broke. Most are named after the task file's key. */
export type Rule =
  | 'unknown'
  | 'direction'
  | 'hidden'
  | 'repeated'
  | 'required'
  | 'type'
  | 'dimensions'
  | 'test_exact'
  | 'test_overflow'
  | 'min'
  | 'max'
  | 'choice_list';

export interface Fault {
  parameter: string;
  rule: Rule;
  /** A sentence that names the parameter, the rule and the value. */
  message: string;
}

/** One or more values are not legal. The message names their owner, then each fault. */
export class ParameterError extends Error {
  override readonly name = 'ParameterError';
  readonly code = 'bad-parameter';
  readonly faults: readonly Fault[];

  constructor(faults: readonly Fault[], owner?: string) {
    const listed = faults.slice(0, MOST_LISTED).map(({ message }) => message);
    if (faults.length > MOST_LISTED) listed.push(`And ${faults.length - MOST_LISTED} more.`);
    super((owner === undefined ? '' : `${owner}: `) + listed.join(' '));
    this.faults = faults;
  }
}

const MOST_LISTED = 20;
const LONGEST_QUOTE = 80;

/** Refuses a value: `refuse(p, 'min', 'be at least 1', 0)`. */
export function refuse(
  { name }: { name: string },
  rule: Rule,
  demand: string,
  value: unknown,
): never {
  const message = `${name} must ${demand} (${rule}), but got ${showValue(value)}.`;
  throw new ParameterError([{ parameter: name, rule, message }]);
}

/** Any value as it should appear in a message: on one line, and cut short if it is long. */
export function showValue(value: unknown): string {
  const text = quote(value, 3);
  return text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
}

function quote(value: unknown, depth: number): string {
  if (typeof value === 'string') return JSON.stringify(value.slice(0, LONGEST_QUOTE));
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null) return String(value);
  if (depth === 0) return '…';
  if (Array.isArray(value)) {
    const items = value.slice(0, LONGEST_QUOTE).map((item) => quote(item, depth - 1));
    return `[${items.join(',')}]`;
  }
  const members = Object.entries(value).slice(0, LONGEST_QUOTE);
  return `{${members.map(([key, item]) => `${quote(key, 1)}:${quote(item, depth - 1)}`).join(',')}}`;
}
