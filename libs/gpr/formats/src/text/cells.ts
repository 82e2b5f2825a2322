/** Stands for any run of spaces and tabs. */
export const WHITE_SPACE = ' ';

const [TAB, LF, CR, SPACE, QUOTE, HASH] = [9, 10, 13, 32, 34, 35];

/** Whether a row starts with a `#` that is not a spreadsheet's error, such as `#DIV/0!`. */
export function isComment(start: string): boolean {
  return /^#(?![A-Z][A-Z/0]*[!?]|N\/A)/.test(start);
}

/** A list of integers that grows, without the cost of a JavaScript array of millions. */
class Integers {
  values = new Int32Array(1024);
  length = 0;

  push(value: number): void {
    if (this.length === this.values.length) {
      const larger = new Int32Array(this.length * 2);
      larger.set(this.values);
      this.values = larger;
    }
    this.values[this.length++] = value;
  }
}

/** Where each cell of a delimited text lies. No string is made until one is asked for. */
export class Cells {
  /** Two numbers a cell: its start and its end, inside any quotes. */
  readonly #bounds = new Integers();
  /** Where each row's cells start in the bounds; then where the last row's end. */
  readonly #rowStarts = new Integers();
  readonly #lines = new Integers();
  /** The line that is being scanned. */
  #line = 1;

  /** Rows with nothing in them are left out, and so are comments (`#`) after the first number. */
  constructor(
    readonly text: string,
    separator: string,
  ) {
    const code = separator.charCodeAt(0);
    let inData = false;
    this.#rowStarts.push(0);
    for (let at = 0; at < text.length; this.#line++) {
      const line = this.#line;
      const first = this.#bounds.length;
      const comment = text.charCodeAt(at) === HASH && isComment(text.slice(at, at + 16));
      inData ||= /[\d-]/.test(text.charAt(at));
      at = this.#scanRow(at, code);
      if (this.#isBlankFrom(first) || (comment && inData)) this.#bounds.length = first;
      else {
        this.#rowStarts.push(this.#bounds.length);
        this.#lines.push(line);
      }
      at += text.charCodeAt(at) === CR && text.charCodeAt(at + 1) === LF ? 2 : 1;
    }
  }

  get rows(): number {
    return this.#lines.length;
  }

  line(row: number): number {
    return this.#lines.values[row] ?? 0;
  }

  width(row: number): number {
    return (this.#rowStarts.values[row + 1]! - this.#rowStarts.values[row]!) / 2;
  }

  /** Where a cell starts in the text. One that its row lacks starts and ends at 0. */
  start(row: number, column: number): number {
    return this.#bound(row, 2 * column);
  }

  end(row: number, column: number): number {
    return this.#bound(row, 2 * column + 1);
  }

  cell(row: number, column: number): string {
    const start = this.start(row, column);
    const raw = this.text.slice(start, this.end(row, column));
    return (this.text.charCodeAt(start - 1) === QUOTE ? raw.replaceAll('""', '"') : raw).trim();
  }

  row(row: number): string[] {
    return Array.from({ length: this.width(row) }, (_, column) => this.cell(row, column));
  }

  #bound(row: number, index: number): number {
    const at = this.#rowStarts.values[row]! + index;
    return at < this.#rowStarts.values[row + 1]! ? this.#bounds.values[at]! : 0;
  }

  /** Notes the cells of the row at `at`, and returns where its line ends. */
  #scanRow(at: number, separator: number): number {
    const { text } = this;
    const byWhiteSpace = separator === SPACE;
    for (;;) {
      let code = text.charCodeAt(at);
      while (code === SPACE || (code === TAB && separator !== TAB)) code = text.charCodeAt(++at);
      const closing = code === QUOTE ? closingQuote(text, at, separator) : -1;
      const start = closing < 0 ? at : at + 1;
      if (closing >= 0) {
        for (; at <= closing; at++) if (text.charCodeAt(at) === LF) this.#line++;
        code = text.charCodeAt(at);
      }
      while (at < text.length && code !== separator && code !== LF && code !== CR) {
        if (byWhiteSpace && code === TAB) break;
        code = text.charCodeAt(++at);
      }
      const last = at >= text.length || code === LF || code === CR;
      if (!(byWhiteSpace && last && at === start)) {
        this.#bounds.push(start);
        this.#bounds.push(closing < 0 ? at : closing);
      }
      if (last) return at;
      at++;
    }
  }

  #isBlankFrom(first: number): boolean {
    const { values, length } = this.#bounds;
    for (let i = first; i < length; i += 2) if (values[i] !== values[i + 1]) return false;
    return true;
  }
}

/** The quote that closes the cell opened at `at`; −1 if this is only a stray quote. */
function closingQuote(text: string, at: number, separator: number): number {
  let quote = text.indexOf('"', at + 1);
  while (quote >= 0 && text.charCodeAt(quote + 1) === QUOTE) quote = text.indexOf('"', quote + 2);
  if (quote < 0) return -1;
  let next = quote + 1;
  while (separator !== SPACE && text.charCodeAt(next) === SPACE) next++;
  const code = text.charCodeAt(next);
  const ends = code === separator || code === LF || code === CR || next === text.length;
  return ends || (separator === SPACE && code === TAB) ? quote : -1;
}
