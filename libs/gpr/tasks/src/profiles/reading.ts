import type { DataContext } from '@ese/types';
import type { OpenOptions } from '@gpr/formats';
import type { InputsOf } from '@tasks/registry';
import { positive } from '../tasks/number-inputs';

/** How a profile is read: the inputs of every task that opens one. */
export const readingInputs = {
  header_file: {
    type: 'ENVIURI',
    description:
      'A header that is not beside the data, or the .rad of the profile it was cut from.',
  },
  gps_file: { type: 'ENVIURI', description: "Positions to use in place of the profile's own." },
  time_window: {
    ...positive,
    unit: 'ns',
    description: "The time that the file's samples span. It wins over the header.",
  },
  sample_interval: { ...positive, unit: 'ns', description: 'Or the time between them.' },
  trace_spacing: { ...positive, unit: 'm', description: 'It wins over the header.' },
  byte_order: {
    type: 'STRING',
    choiceList: ['little', 'big'],
    foldCase: true,
    description: 'Default: as stated or detected.',
  },
  channel: { type: 'LONG', min: 0, testExact: true, description: 'The channel or band, from 0.' },
  survey_mode: {
    type: 'STRING',
    choiceList: ['reflection', 'gather'],
    foldCase: true,
    description: 'A gather is CMP or WARR. It wins over the header.',
  },
  first_offset: {
    type: 'DOUBLE',
    unit: 'm',
    min: 0,
    description: "The antenna offset of a gather's first trace.",
  },
} as const;

export type Reading = InputsOf<typeof readingInputs>;

/** Those of a task's inputs that say how to read, and are set. */
export function readingOf(inputs: Reading): Reading {
  const entries = Object.entries(inputs).filter(([name]) => Object.hasOwn(readingInputs, name));
  return Object.fromEntries(entries);
}

export async function openOptions(reading: Reading, context: DataContext): Promise<OpenOptions> {
  const { header_file, gps_file } = reading;
  return {
    header: header_file === undefined ? undefined : await vetted(header_file, context),
    gps: gps_file === undefined ? undefined : await vetted(gps_file, context),
    timeWindowNs: reading.time_window,
    sampleIntervalNs: reading.sample_interval,
    traceSpacingM: reading.trace_spacing,
    byteOrder: reading.byte_order,
    channel: reading.channel,
    surveyMode: reading.survey_mode,
    firstOffsetM: reading.first_offset,
    signal: context.signal,
  };
}

/** A path or URL to read, once the host has allowed it. */
export async function vetted(uri: string, context: DataContext): Promise<string> {
  return (await context.resolveUri?.(uri, 'read')) ?? uri;
}

/** Headers and sidecars are found by name, and may be links: the host has the last word on them. */
export async function vetFiles(files: readonly string[], context: DataContext): Promise<void> {
  for (const file of files) await vetted(file, context);
}
