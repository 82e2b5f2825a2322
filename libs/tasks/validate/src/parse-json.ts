import { MAX_JSON_BYTES, MAX_JSON_DEPTH } from './json-limits';
import { noteKeyOrder } from './key-order';
import { member } from './records';

/** Text that is not JSON, or is past a limit. The message gives its file, line and column. */
export class JsonError extends Error {
  override readonly name = 'JsonError';
  readonly code = 'bad-json';
}

/**
 * Parses JSON of at most 16 MB and 64 levels. An integer that a number cannot hold exactly becomes
 * a bigint. `JSON.parse` rounds those, and in Node 20 often does not say where a fault is.
 *
 * @param source The file or stream that the text came from, for messages.
 */
export function parseJson(text: string, source = 'JSON'): unknown {
  if (text.length > MAX_JSON_BYTES) throw jsonTooLarge(source);
  return new Parser(text.replace(/^\uFEFF/, ''), source).document();
}

export function jsonTooLarge(source: string): JsonError {
  return new JsonError(`${source}: larger than the limit of ${MAX_JSON_BYTES / 2 ** 20} MB.`);
}

/** A decimal literal as a number, or as a bigint if it is whole and a number would round it. */
export function exactNumber(literal: string): number | bigint {
  const number = Number(literal);
  if (Math.abs(number) <= Number.MAX_SAFE_INTEGER) return number;
  const digits = /^([-+]?\d{1,400})(\.0*)?$/.exec(literal)?.[1];
  return digits === undefined ? number : BigInt(digits);
}

const SPACE = /[ \t\r\n]*/y;
const NUMBER = /-?(0|[1-9]\d*)(\.\d+)?([eE][-+]?\d+)?/y;
const KEYWORD = /true|false|null/y;
/** Any run of characters but quotes, backslashes and control codes. */
const PLAIN_TEXT = /[ !#-[\]-\uFFFF]*/y;
const ESCAPE = /\\(["\\/bfnrt]|u[\da-fA-F]{4})/y;

class Parser {
  private at = 0;

  constructor(
    private readonly text: string,
    private readonly source: string,
  ) {}

  document(): unknown {
    const value = this.value(0);
    if (this.peek() !== undefined) this.expected('the end of the text');
    return value;
  }

  private value(depth: number): unknown {
    const first = this.peek();
    if (first === '"') return this.string();
    if (first === '[' || first === '{') {
      if (depth === MAX_JSON_DEPTH) this.fail(`nested deeper than the limit of ${MAX_JSON_DEPTH}`);
      this.at++;
      return first === '[' ? this.array(depth + 1) : this.object(depth + 1);
    }
    const literal = this.match(NUMBER);
    if (literal === undefined) return JSON.parse(this.match(KEYWORD) ?? this.expected('a value'));
    const number = exactNumber(literal);
    if (number === Infinity || number === -Infinity) {
      this.fail('this number is too large', this.at - literal.length);
    }
    return number;
  }

  private array(depth: number): unknown[] {
    const array: unknown[] = [];
    if (this.take(']')) return array;
    do array.push(this.value(depth));
    while (this.take(','));
    return this.take(']') ? array : this.expected('"," or "]"');
  }

  private object(depth: number): object {
    const object = {};
    if (this.take('}')) return object;
    const keys: string[] = [];
    do {
      if (this.peek() !== '"') this.expected('a key in double quotes');
      const keyAt = this.at;
      const key = this.string();
      if (!this.take(':')) this.expected('":"');
      const value = this.value(depth);
      // Readers disagree on which of two values counts, so neither is guessed.
      if (Object.hasOwn(object, key) && Reflect.get(object, key) !== value) {
        this.fail(`the key ${JSON.stringify(key.slice(0, 80))} is given twice`, keyAt);
      }
      Object.defineProperty(object, key, member(value));
      keys.push(key);
    } while (this.take(','));
    noteKeyOrder(object, keys);
    return this.take('}') ? object : this.expected('"," or "}"');
  }

  private string(): string {
    const start = this.at++;
    do this.match(PLAIN_TEXT);
    while (this.match(ESCAPE) !== undefined);
    if (this.text[this.at] === '\\') this.fail('a backslash must be doubled, as in "C:\\\\data"');
    if (this.text[this.at] !== '"') this.expected('a closing quote');
    return JSON.parse(this.text.slice(start, ++this.at)) as string;
  }

  private peek(): string | undefined {
    this.match(SPACE);
    return this.text[this.at];
  }

  private take(character: string): boolean {
    if (this.peek() !== character) return false;
    this.at++;
    return true;
  }

  private match(pattern: RegExp): string | undefined {
    const start = (pattern.lastIndex = this.at);
    if (!pattern.test(this.text)) return undefined;
    this.at = pattern.lastIndex;
    return this.text.slice(start, this.at);
  }

  private expected(what: string): never {
    const found = this.text[this.at];
    const shown = found === undefined ? 'the end of the text' : JSON.stringify(found);
    this.fail(`not valid JSON: expected ${what}, but found ${shown}`);
  }

  private fail(cause: string, at = this.at): never {
    const lines = this.text.slice(0, at).split(/\r\n?|\n/);
    const [line, column] = [lines.length, lines.at(-1)!.length + 1];
    throw new JsonError(`${this.source}: line ${line}, column ${column}: ${cause}.`);
  }
}
