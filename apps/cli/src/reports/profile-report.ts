import { countOf, type ProfileSummary } from '@gpr/formats';
import { basename } from 'node:path';

type Fact = string | null | false;

/** One profile for a person to read, leaving out what the file does not say. */
export async function profileCard(summary: ProfileSummary): Promise<string> {
  const { samples, traces, channels, sampleIntervalNs, history, warnings } = summary;
  const facts: [string, Fact][] = [
    [
      'format',
      join(summary.format, summary.sampleType, summary.byteOrder === 'big' && 'big-endian'),
    ],
    ['instrument', summary.instrument],
    ['antenna', join(summary.antenna, measure(summary.antennaSeparationM, 'm separation'))],
    ['recorded', summary.recordedAt?.replace('T', ' ') ?? null],
    ['size', `${traces} traces × ${samples} samples`],
    ['channels', channels > 1 && `${channels}; choose one with --channel`],
    ['window', join(windowOf(summary) ?? 'unknown', measure(sampleIntervalNs, 'ns a sample'))],
    ['time zero', measure(summary.headerTimeZeroNs, 'ns by the header, not applied')],
    [summary.surveyMode === 'gather' ? 'offsets' : 'length', lengthOf(summary)],
    ['GPS', gpsOf(summary)],
    [
      'map',
      summary.mapFixes > 0 && `${countOf(summary.mapFixes, 'position')} as x and y in metres`,
    ],
    ...(await stepsOf(history)).map((step): [string, Fact] => ['step', step]),
    ...warnings.map((warning): [string, Fact] => ['warning', warning]),
  ];
  const rows = facts.flatMap(([label, fact]) => (fact ? [[label, fact]] : []));
  return [summary.path, ...aligned(rows)].map(printable).join('\n');
}

/** A folder's profiles, one to a row, with their warnings below. */
export function profileTable(folder: string, summaries: readonly ProfileSummary[]): string {
  const names = [
    'file',
    'format',
    'antenna',
    'date',
    'traces',
    'samples',
    'window',
    'length',
    'GPS',
    'warnings',
  ];
  const rows = summaries.map((one) =>
    [
      basename(one.path),
      one.format,
      one.antenna,
      one.recordedAt?.slice(0, 10),
      String(one.traces),
      String(one.samples),
      windowOf(one),
      measure(one.lengthM, 'm'),
      one.gpsFixes > 0 ? percent(one.gpsCover) : null,
      one.warnings.length > 0 ? String(one.warnings.length) : null,
    ].map((cell) => cell ?? '-'),
  );
  const notes = summaries.flatMap(({ path, warnings }) =>
    warnings.map((warning) => `  ${basename(path)}: ${warning}`),
  );
  const title = `${countOf(summaries.length, 'profile')} in ${folder}`;
  const lines = [title, ...aligned([names, ...rows]), ...(notes.length > 0 ? ['', ...notes] : [])];
  return lines.map(printable).join('\n');
}

/** The window that is used, which is not the header's where that contradicts itself. */
function windowOf({ samples, sampleIntervalNs }: ProfileSummary): string | null {
  return measure(sampleIntervalNs && samples * sampleIntervalNs, 'ns');
}

function lengthOf({ lengthM, traceSpacingM, traceIntervalS }: ProfileSummary): string {
  const pace = measure(traceSpacingM, 'm a trace') ?? measure(traceIntervalS, 's a trace');
  return join(measure(lengthM, 'm') ?? 'unknown', pace);
}

function gpsOf({ gpsFixes, gpsCover }: ProfileSummary): string {
  if (gpsFixes === 0) return 'none';
  return `${countOf(gpsFixes, 'fix', 'fixes')}, covering ${percent(gpsCover)} of the traces`;
}

async function stepsOf(history: ProfileSummary['history']): Promise<string[]> {
  if (history.length === 0) return [];
  const { describeStep } = await import('@gpr/filters');
  return history.map((call) => describeStep(call));
}

function measure(value: number | null, unit: string): string | null {
  return value === null ? null : `${Number(value.toPrecision(6))} ${unit}`;
}

/** Rounded down, so that 100 % means every trace. */
function percent(share: number): string {
  return `${Math.floor(share * 100)} %`;
}

function join(...facts: Fact[]): string {
  return facts.filter(Boolean).join(', ');
}

function aligned(rows: readonly string[][]): string[] {
  const widths = rows[0]!.map((_, i) =>
    rows.reduce((most, row) => Math.max(most, row[i]!.length), 0),
  );
  return rows.map((row) =>
    `  ${row.map((cell, i) => cell.padEnd(widths[i]!)).join('  ')}`.trimEnd(),
  );
}

/** Text from a file must not steer the terminal. */
function printable(line: string): string {
  return line.replace(/\p{Cc}/gu, ' ');
}
