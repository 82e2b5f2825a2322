import { GprError } from '@gpr/core';
import { parseTable, type Table } from '@gpr/formats/browser';

const SPREADSHEET_ERROR = /[\r\n](#(?:[A-Z][A-Z/0]*[!?]|N\/A))/;

/** A table, unless a row starts with an error such as `#N/A`, and so would pass for a comment. */
export function readTable(text: string, expectedNames: readonly string[]): Table {
  const error = text.includes('#') ? SPREADSHEET_ERROR.exec(text) : null;
  if (!error) return parseTable(text, expectedNames);
  const line = text.slice(0, error.index + 1).split(/\r\n?|\n/).length;
  const message = `Line ${line} starts with the error ${error[1]!}. Correct the line, or remove it.`;
  throw new GprError('bad-file', message);
}

/** A column in which every cell must be a number. */
export function requireNumbers(table: Table, column: number, what: string): Float64Array {
  const values = table.numbers(column);
  if (!values.includes(NaN)) return values;
  const row = values.findIndex(Number.isNaN);
  const cell = table.text(row, column).slice(0, 40);
  const found = cell === '' ? 'is empty' : `is ${JSON.stringify(cell)}, which is not a number`;
  return refuseRow(table, row, `the ${what} ${found}. Correct the line, or remove it.`);
}

/** Decimal commas in a comma-separated file would shift every later cell without a sign. */
export function requireNoExtraCells(
  table: Table,
  width = table.names?.length ?? table.columns,
): void {
  for (let row = 0; row < table.rows; row++) {
    if (table.text(row, width) === '') continue;
    refuseRow(
      table,
      row,
      `there are more than ${width} cells, which is ambiguous. If a comma is a decimal mark, ` +
        'use decimal points, or semicolons between the cells.',
    );
  }
}

export function refuseRow(table: Table, row: number, message: string): never {
  throw new GprError('bad-file', `On line ${table.line(row)}, ${message}`);
}

/** The column names for a message. */
export function namesFound({ names }: Table): string {
  return names ? `has ${JSON.stringify(names.join(', ').slice(0, 80))}` : 'has no column names';
}
