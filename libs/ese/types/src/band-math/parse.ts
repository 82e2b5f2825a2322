import { DataError } from '../errors';
import {
  binaryFunctions,
  operatorLevels,
  unaryFunctions,
  type Binary,
  type Unary,
} from './operations';

/** One step of a stack machine. `band` counts from 0. */
export type Instruction =
  { constant: number } | { band: number } | { unary: Unary } | { binary: Binary };

const maxDepth = 64;
const tokenPattern = /(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?|[a-z_]\w*|\*\*|\S/g;

/** Turns an expression over `b1`, `b2`… into instructions, operands first. */
export function parseExpression(expression: string): Instruction[] {
  return new Parser(expression).parse();
}

class Parser {
  readonly #expression: string;
  readonly #tokens: RegExpExecArray[];
  readonly #program: Instruction[] = [];
  #at = 0;
  #depth = 0;

  constructor(expression: string) {
    this.#expression = expression;
    this.#tokens = [...expression.toLowerCase().matchAll(tokenPattern)];
  }

  parse(): Instruction[] {
    this.#operators(0);
    if (this.#next !== '') this.#fail('an operator');
    return this.#program;
  }

  get #next(): string {
    return this.#tokens[this.#at]?.[0] ?? '';
  }

  #operators(level: number): void {
    const operators = operatorLevels[level];
    if (!operators) {
      this.#signed();
      return;
    }
    this.#operators(level + 1);
    for (let binary; (binary = operators.get(this.#next)); this.#program.push({ binary })) {
      this.#at++;
      this.#operators(level + 1);
    }
  }

  /** A power binds tighter than the sign before it: −2^2 is −4. */
  #signed(): void {
    if (++this.#depth > maxDepth) this.#fail(`nesting at most ${maxDepth} deep`);
    if (this.#take('-')) {
      this.#signed();
      this.#program.push({ unary: (x) => -x });
    } else if (this.#take('+')) {
      this.#signed();
    } else {
      this.#operand();
      if (this.#take('^') || this.#take('**')) {
        this.#signed();
        this.#program.push({ binary: Math.pow });
      }
    }
    this.#depth--;
  }

  #operand(): void {
    if (this.#next === '(') {
      this.#arguments(1);
      return;
    }
    const instruction = instructionOf(this.#next) ?? this.#fail('a number, a band or a function');
    this.#at++;
    if ('unary' in instruction) this.#arguments(1);
    if ('binary' in instruction) this.#arguments(2);
    this.#program.push(instruction);
  }

  #arguments(count: number): void {
    for (let i = 0; i < count; i++) {
      this.#expect(i === 0 ? '(' : ',');
      this.#operators(0);
    }
    this.#expect(')');
  }

  #take(token: string): boolean {
    const found = this.#next === token;
    if (found) this.#at++;
    return found;
  }

  #expect(token: string): void {
    if (!this.#take(token)) this.#fail(`"${token}"`);
  }

  #fail(expected: string): never {
    const token = this.#tokens[this.#at];
    const found = token ? `"${token[0]}" at character ${token.index + 1}` : 'its end';
    throw new DataError(
      'bad-parameter',
      `The expression "${this.#expression.slice(0, 80)}" has ${found}, where it needs ${expected}.`,
    );
  }
}

function instructionOf(token: string): Instruction | undefined {
  if (/^\.?\d/.test(token)) return { constant: Number(token) };
  if (token === 'pi') return { constant: Math.PI };
  if (/^b0*[1-9]\d*$/.test(token)) return { band: Number(token.slice(1)) - 1 };
  const [unary, binary] = [unaryFunctions.get(token), binaryFunctions.get(token)];
  return unary ? { unary } : binary && { binary };
}
