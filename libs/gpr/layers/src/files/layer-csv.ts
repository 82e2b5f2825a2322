import { GprError } from '@gpr/core';
import {
  parseTable,
  quote,
  refuseRow,
  requireNoExtraCells,
  type Table,
} from '@gpr/formats/browser';
import type { Layer, LayerPoint, LayerSet } from '../layer';
import { textCell, unguarded } from './csv-cell';
import { plainName } from './select-layers';
import { namesFound, requireNumbers } from './table-columns';
import { TextBuffer } from './text-buffer';

const DEFAULT_LAYER_NAME = 'layer';
/** A table without this column is of version 1, so it is not written until there is a 2. */
const VERSION = { column: 'format_version', known: 1 };

const spellings = (name: string): string[] =>
  ['', ' number', ' no', ' nr', ' index'].map((ending) => name + ending);
const [TRACE, SAMPLE, LAYER] = [spellings('trace'), spellings('sample'), ['layer', 'layer name']];
const XYZ_COLUMNS = ['latitude', 'longitude', 'depth_meters', 'profile'];
const THOUSANDS_OR_FRACTION = /^[1-9]\d{0,2}[.,]\d{3}$/;

/** Reads a table with the columns `trace`, `sample` and optionally `layer` and `confidence`. */
export function parseLayersCsv(text: string): LayerSet {
  const table = parseTable(text, [...TRACE, ...SAMPLE, ...LAYER, VERSION.column]);
  requireKnownVersion(table);
  const [traceColumn, sampleColumn] = [table.findColumn(...TRACE), table.findColumn(...SAMPLE)];
  if (traceColumn === undefined || sampleColumn === undefined) {
    throw new GprError(
      'bad-file',
      `A layer table needs the columns trace and sample, but this ${namesFound(table)}.\n` +
        'Name them in a header row, or give an ENVI region file (XML, ASCII or .roi).',
    );
  }
  requireNoExtraCells(table);
  for (const column of [traceColumn, sampleColumn]) refuseUnit(table.names![column]!);
  const traces = requireNumbers(table, traceColumn, 'trace');
  const samples = requireNumbers(table, sampleColumn, 'sample');
  refuseThousands(table, traceColumn, traces, 1000);
  // A layer does not leap from the first few samples to the five-hundredth.
  if (samples.some((sample) => sample >= 500)) refuseThousands(table, sampleColumn, samples, 10);

  const confidenceColumn = table.findColumn('confidence');
  const confidences = confidenceColumn === undefined ? undefined : table.numbers(confidenceColumn);
  const layers = groupByLayer(table, (row) => {
    const trace = traces[row]!;
    const sample = samples[row]!;
    const confidence = confidences?.[row] ?? NaN;
    return Number.isNaN(confidence) ? { trace, sample } : { trace, sample, confidence };
  });
  return { layers, warnings: doubtsAbout(table, layers) };
}

function refuseUnit(name: string): void {
  if (!/[([]\s*([nµμu]s|c?m|ft)\s*[)\]]/i.test(name)) return;
  throw new GprError(
    'bad-file',
    `The column ${quote(name)} has a unit, but traces and samples are ` +
      'counted, from 0. Convert it to those numbers.',
  );
}

function doubtsAbout(table: Table, layers: readonly Layer[]): string[] {
  const doubts: string[] = [];
  const isMixed = layers.length > 1 && layers.some(({ name }) => name === DEFAULT_LAYER_NAME);
  const nameless = isMixed ? firstRow(table, LAYER, (cell) => cell === '') : undefined;
  if (nameless !== undefined) {
    doubts.push(
      `Rows with no layer name, from line ${table.line(nameless)} on, make a layer of their own, ` +
        `"${DEFAULT_LAYER_NAME}". If they go with the name above them, fill it in on every row.`,
    );
  }
  const other = firstRow(table, ['profile'], (cell, first) => cell !== first && cell !== '');
  if (other !== undefined) {
    doubts.push(
      `Line ${table.line(other)} names another profile, yet all rows are used on one. ` +
        'Give each profile a layer file of its own.',
    );
  }
  if (XYZ_COLUMNS.every((name) => table.findColumn(name) !== undefined)) {
    doubts.push(
      'As gpr xyz writes them, these traces and samples count in the original recording. ' +
        'For a transect, or a stacked or reversed line, give the layer file that was picked on it.',
    );
  }
  return doubts;
}

/** The first row whose cell in a column, if there is that column, passes a test. */
function firstRow(
  table: Table,
  names: readonly string[],
  test: (cell: string, first: string) => boolean,
): number | undefined {
  const column = table.findColumn(...names);
  if (column === undefined || table.rows === 0) return undefined;
  const first = table.text(0, column);
  for (let row = 0; row < table.rows; row++) if (test(table.text(row, column), first)) return row;
  return undefined;
}

function requireKnownVersion(table: Table): void {
  const column = table.findColumn(VERSION.column);
  const newer =
    column === undefined
      ? undefined
      : table.numbers(column).find((version) => version > VERSION.known);
  if (newer === undefined) return;
  throw new GprError(
    'unsupported',
    `This layer table has format version ${newer}, and only ${VERSION.known} is known. ` +
      'Update gpr to read it.',
  );
}

function groupByLayer(table: Table, pointAt: (row: number) => LayerPoint): Layer[] {
  const column = table.findColumn(...LAYER);
  const byName = new Map<string, LayerPoint[]>();
  let lastCell: string | undefined;
  let points: LayerPoint[] = [];
  for (let row = 0; row < table.rows; row++) {
    const cell = (column !== undefined && table.text(row, column)) || DEFAULT_LAYER_NAME;
    // Rows come in runs, and a comparison is much cheaper than a look-up.
    if (cell !== lastCell) {
      const name = plainName(unguarded((lastCell = cell)));
      byName.set(name, (points = byName.get(name) ?? []));
    }
    points.push(pointAt(row));
  }
  return [...byName].map(([name, points]) => ({ name, points }));
}

/** Layers as CSV, with a `confidence` column if any point has one. */
export function formatLayersCsv(layers: readonly Layer[]): string {
  const rated = layers.some(({ points }) => points.some((point) => point.confidence !== undefined));
  const out = new TextBuffer().text(`trace,sample,layer${rated ? ',confidence' : ''}\n`);
  for (const { name, points } of layers) {
    const cell = `,${textCell(name)}${rated ? ',' : ''}`;
    for (const { trace, sample, confidence } of points) {
      out.trimmed(trace, 2).text(',').trimmed(sample, 4).text(cell);
      if (confidence !== undefined) out.trimmed(confidence, 2);
      out.text('\n');
    }
  }
  return out.take();
}

/**
 * A spreadsheet may show 1234 as `1.234`, which then reads as a fraction. That is ruled out if any
 * cell has a mark that cannot stand between thousands, as `0.000` and `212.5` have.
 */
function refuseThousands(table: Table, column: number, values: Float64Array, below: number): void {
  const isDoubtful = (value: number, row: number): boolean =>
    value < below && THOUSANDS_OR_FRACTION.test(table.text(row, column));
  const row = values.findIndex(isDoubtful);
  if (row < 0) return;
  const cells = Array.from(values, (_, index) => table.text(index, column));
  if (cells.some((cell) => /[.,]/.test(cell) && !THOUSANDS_OR_FRACTION.test(cell))) return;
  if (cells.every((cell) => /[.,]000$/.test(cell))) return;
  refuseRow(
    table,
    row,
    `"${cells[row]!}" is ambiguous: its mark may be decimal, or stand between thousands. ` +
      'Save the file without thousands separators.',
  );
}
