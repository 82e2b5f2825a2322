import { Cells, WHITE_SPACE } from './cells';
import { parseNumber, sureDecimalMark, type DecimalMark } from './numbers';

/** How much of a text is looked at to tell how it is written. */
const SAMPLE_CHARACTERS = 16_384;

export interface Dialect {
  separator: string;
  /** Undefined if the numbers do not tell. */
  decimalMark: DecimalMark | undefined;
}

export function isNumeric(cell: string): boolean {
  return parseNumber(cell) !== undefined;
}

/** The separator that best cuts a text's first rows into numbers, and their decimal mark. */
export function detectDialect(text: string): Dialect {
  const sample = text.slice(0, SAMPLE_CHARACTERS);
  const [tab, semicolon, bar, comma, space] = ['\t', ';', '|', ',', WHITE_SPACE].map((separator) =>
    trySeparator(sample, separator),
  ) as [Trial, Trial, Trial, Trial, Trial];
  const most = Math.max(...[tab, semicolon, bar, comma, space].map(({ rows }) => rows.length));
  // Commas and spaces also occur inside cells, so they only count if nothing plainer separates.
  const chosen =
    [tab, semicolon, bar].find(({ rows }) => rows.length > most / 2) ??
    (most === 0 ? [tab, semicolon].find((one) => sample.includes(one.separator)) : undefined) ??
    (space.score > comma.score ? space : comma);
  const marks = new Set(chosen.rows.flat().map(sureDecimalMark));
  const fallback = chosen === comma ? '.' : undefined;
  const [point, decimalComma] = [marks.has('.'), marks.has(',')];
  const sure = point ? '.' : ',';
  return {
    separator: chosen.separator,
    decimalMark: point !== decimalComma ? sure : point ? undefined : fallback,
  };
}

interface Trial {
  separator: string;
  /** The rows that it cuts into several cells, at least one a number. */
  rows: string[][];
  /** The sum over those rows of the share of cells that are numbers. */
  score: number;
}

function trySeparator(sample: string, separator: string): Trial {
  const cells = new Cells(sample, separator);
  const rows = Array.from({ length: Math.min(cells.rows, 200) }, (_, row) => cells.row(row)).filter(
    (row) => row.length > 1 && row.some(isNumeric),
  );
  const share = (row: string[]): number =>
    row.filter(isNumeric).length / row.filter(Boolean).length;
  return { separator, rows, score: rows.reduce((sum, row) => sum + share(row), 0) };
}
