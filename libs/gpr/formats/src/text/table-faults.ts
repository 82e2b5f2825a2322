import { GprError } from '@gpr/core';
import type { Table } from './table';

/** Decimal commas in a comma-separated file would shift every later cell without a sign. */
export function requireNoExtraCells(table: Table, file?: string): void {
  const width = table.names?.length ?? table.columns;
  for (let row = 0; row < table.rows; row++) {
    if (table.text(row, width) === '') continue;
    const message =
      `there are more than ${width} cells, which is ambiguous. If a comma is a decimal mark, ` +
      'use decimal points, or semicolons between the cells.';
    refuseRow(table, row, message, file);
  }
}

export function refuseRow(table: Table, row: number, message: string, file?: string): never {
  throw new GprError('bad-file', `On line ${table.line(row)}, ${message}`, { file });
}
