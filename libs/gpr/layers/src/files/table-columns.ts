import { refuseRow, type Table } from '@gpr/formats/browser';

/** A column in which every cell must be a number. */
export function requireNumbers(table: Table, column: number, what: string): Float64Array {
  const values = table.numbers(column);
  if (!values.includes(NaN)) return values;
  const row = values.findIndex(Number.isNaN);
  const cell = table.text(row, column).slice(0, 40);
  const found = cell === '' ? 'is empty' : `is ${JSON.stringify(cell)}, which is not a number`;
  return refuseRow(table, row, `the ${what} ${found}. Correct the line, or remove it.`);
}

/** The column names for a message. */
export function namesFound({ names }: Table): string {
  if (!names) return 'has no column names';
  const all = names.join(', ');
  return `has ${JSON.stringify(all.length > 120 ? `${all.slice(0, 120)}…` : all)}`;
}
