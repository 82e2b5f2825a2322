import { GprError } from '@gpr/core';
import { parseTable, type Table } from '@gpr/formats/browser';
import type { Layer, LayerPoint, LayerSet } from '../layer';
import { rounded, textCell, unguarded } from './csv-cell';
import { namesFound, refuseRow, requireNoExtraCells, requireNumbers } from './table-columns';

export const DEFAULT_LAYER_NAME = 'layer';

const spellings = (name: string): string[] =>
  ['', ' number', ' no', ' nr', ' index'].map((ending) => name + ending);
const [TRACE, SAMPLE, LAYER] = [spellings('trace'), spellings('sample'), ['layer', 'layer name']];
const THOUSANDS_OR_FRACTION = /^[1-9]\d{0,2}[.,]\d{3}$/;

/** Reads a table with the columns `trace`, `sample` and optionally `layer` and `confidence`. */
export function parseLayersCsv(text: string): LayerSet {
  const table = parseTable(text, [...TRACE, ...SAMPLE, ...LAYER]);
  const [traceColumn, sampleColumn] = [table.findColumn(...TRACE), table.findColumn(...SAMPLE)];
  if (traceColumn === undefined || sampleColumn === undefined) {
    throw new GprError(
      'bad-file',
      `A layer table needs the columns trace and sample, but this ${namesFound(table)}.\n` +
        'Name them in a header row, or give an ENVI region file (XML, ASCII or .roi).',
    );
  }
  requireNoExtraCells(table);
  const traces = requireNumbers(table, traceColumn, 'trace');
  const samples = requireNumbers(table, sampleColumn, 'sample');
  refuseThousands(table, traceColumn, traces, 1000);
  // A layer does not leap from the first few samples to the five-hundredth.
  if (samples.some((sample) => sample >= 500)) refuseThousands(table, sampleColumn, samples, 10);

  const [layerColumn, confidenceColumn] = [
    table.findColumn(...LAYER),
    table.findColumn('confidence'),
  ];
  const confidences = confidenceColumn === undefined ? [] : table.numbers(confidenceColumn);
  const byCell = new Map<string, LayerPoint[]>();
  for (let row = 0; row < table.rows; row++) {
    const cell = (layerColumn !== undefined && table.text(row, layerColumn)) || DEFAULT_LAYER_NAME;
    const points = byCell.get(cell) ?? byCell.set(cell, []).get(cell)!;
    const [trace, sample, confidence = NaN] = [traces[row]!, samples[row]!, confidences[row]];
    points.push(Number.isNaN(confidence) ? { trace, sample } : { trace, sample, confidence });
  }
  return { layers: [...byCell].map(([cell, points]) => ({ name: unguarded(cell), points })) };
}

/** Layers as CSV, with a `confidence` column if any point has one. */
export function formatLayersCsv(layers: readonly Layer[]): string {
  const rated = layers.some(({ points }) => points.some((point) => point.confidence !== undefined));
  const rows = layers.flatMap(({ name, points }) => {
    const cell = textCell(name);
    return points.map(({ trace, sample, confidence }) => {
      const rating = confidence === undefined ? '' : rounded(confidence, 2);
      return `${rounded(trace, 2)},${rounded(sample, 4)},${cell}${rated ? `,${rating}` : ''}\n`;
    });
  });
  return `trace,sample,layer${rated ? ',confidence' : ''}\n${rows.join('')}`;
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
