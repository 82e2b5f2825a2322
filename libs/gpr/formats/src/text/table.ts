import { Cells, isComment } from './cells';
import { parseNumber, type DecimalMark } from './numbers';
import { detectDialect, isNumeric } from './table-dialect';

/** How far down the row of column names may be. */
const MAX_TITLE_ROWS = 100;
/** Up to this many digits make an exact integer, so one division gives the nearest double. */
const EXACT_DIGITS = 15;
const POWERS_OF_TEN = Array.from({ length: EXACT_DIGITS + 1 }, (_, n) => Number(`1e${n}`));

/** The data rows of a delimited text, from 0. Titles, column names and blank rows are not rows. */
export interface Table {
  /** The column names as written; undefined if the text has none. */
  readonly names: readonly string[] | undefined;
  readonly rows: number;
  /** How many cells the first row has. */
  readonly columns: number;
  /** The column with the first of these names that occurs, ignoring case, punctuation and `(units)`. */
  findColumn(...names: string[]): number | undefined;
  /** A column's values: NaN where a cell is empty, missing or not a number. */
  numbers(column: number): Float64Array;
  /** A cell's text, trimmed and unquoted: empty where it is missing. */
  text(row: number, column: number): string;
  /** A row's line in the text, from 1, for messages. */
  line(row: number): number;
}

/**
 * Reads CSV and its kin as people save them: cut by commas, semicolons, tabs, bars or spaces, with
 * quotes, decimal commas, titles above the names, comments and blank rows. It never throws.
 *
 * @param expectedNames Column names that tell the row of names from a title or a row of units.
 * @example
 * const table = parseTable('trace;sample\n3;40,5\n', ['trace']);
 * table.numbers(table.findColumn('sample')); // [40.5]
 */
export function parseTable(text: string, expectedNames: readonly string[] = []): Table {
  const { separator, decimalMark } = detectDialect(text);
  const cells = new Cells(text, separator);
  const { names, first } = findHead(cells, expectedNames);
  const keys = names?.map(columnKey) ?? [];
  const rows = cells.rows - first;
  return {
    names,
    rows,
    columns: rows > 0 ? cells.width(first) : keys.length,
    findColumn: (...wanted) =>
      wanted.map((name) => keys.indexOf(columnKey(name))).find((i) => i >= 0),
    numbers(column) {
      const values = new Float64Array(rows);
      for (let row = 0; row < rows; row++)
        values[row] = numberAt(cells, first + row, column, decimalMark);
      return values;
    },
    text: (row, column) => cells.cell(first + row, column),
    line: (row) => cells.line(first + row),
  };
}

/** Finds the row of names, and the first row of data. */
function findHead(cells: Cells, expected: readonly string[]): { names?: string[]; first: number } {
  const top = Array.from({ length: Math.min(cells.rows, MAX_TITLE_ROWS) }, (_, i) => cells.row(i));
  const wanted = new Set(expected.map(columnKey));
  const hits = top.map((row) => new Set(row.map(columnKey).filter((key) => wanted.has(key))).size);
  const numbers = top.map((row) => (isComment(row[0] ?? '') ? 0 : row.filter(isNumeric).length));
  const best = Math.max(0, ...hits.filter((_, i) => numbers[i]! < 2));
  let head = best > 0 ? hits.findIndex((count, i) => count === best && numbers[i]! < 2) : -1;
  // A title may hold one number, such as a year; below the names, one makes a row data.
  const least = head < 0 ? Math.max(1, Math.min(2, Math.max(...numbers))) : 1;
  let first = numbers.findIndex((count, i) => i > head && count >= least);
  if (first < 0) first = head < 0 ? Math.min(1, top.length) : head + 1;
  if (head < 0) {
    const width = top[first]?.filter(Boolean).length ?? 1;
    const fits = (row: string[]): boolean => withoutHash(row).filter(Boolean).length >= width;
    head = top.findLastIndex((row, i) => i < first && numbers[i] === 0 && fits(row));
  } else if (first > head + 2 || top[head + 1]?.some(isMissingValue)) {
    // One row of units may follow the names. Anything else is data that the caller must judge.
    first = head + 1;
  }
  return { names: head < 0 ? undefined : withoutHash(top[head]!), first };
}

/** As spreadsheets, R and NumPy write one. */
function isMissingValue(cell: string): boolean {
  return /^(n\/?a|nan)$/i.test(cell) || (cell.startsWith('#') && !isComment(cell));
}

/** NumPy writes the names as a comment. */
function withoutHash([first = '', ...others]: readonly string[]): string[] {
  return first === '#' ? others : [first.replace(/^#\s*/, ''), ...others];
}

function columnKey(name: string): string {
  return name
    .slice(0, 200)
    .toLowerCase()
    .replace(/[([].*|[^\p{L}\d]/gu, '');
}

/** Plain decimals, which are nearly all, are read without making a string. */
function numberAt(cells: Cells, row: number, column: number, mark?: DecimalMark): number {
  const { text } = cells;
  const [start, end] = [cells.start(row, column), cells.end(row, column)];
  const markCode = mark === ',' ? 44 : 46;
  const negative = text.charCodeAt(start) === 45;
  let [value, digits, point] = [0, 0, -1];
  let at = negative ? start + 1 : start;
  for (; at < end; at++) {
    const code = text.charCodeAt(at);
    if (code >= 48 && code <= 57) {
      value = value * 10 + (code - 48);
      digits++;
    } else if (code === markCode && point < 0) point = digits;
    else break;
  }
  if (at < end || digits === 0 || digits > EXACT_DIGITS) {
    return parseNumber(text.slice(start, end), mark) ?? NaN;
  }
  return (negative ? -value : value) / POWERS_OF_TEN[point < 0 ? 0 : digits - point]!;
}
