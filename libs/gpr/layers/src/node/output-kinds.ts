import { GprError } from '@gpr/core';
import { checkOutputs, type OverwriteOptions } from '@gpr/formats';
import { extname } from 'node:path';

const formatsOf = {
  layers: { '.csv': 'csv', '.xml': 'xml' },
  points: { '.xyz': 'xyz', '.txt': 'xyz', '.csv': 'csv', '.geojson': 'geojson' },
  grid: { '.tif': 'tiff', '.tiff': 'tiff', '.png': 'png' },
  figure: { '.png': 'png' },
} as const;

export type OutputKind = keyof typeof formatsOf;
type Format<Kind extends OutputKind> = (typeof formatsOf)[Kind][keyof (typeof formatsOf)[Kind]];

/** Refuses, before any work, an output that could not be written. Returns the format it would have. */
export function checkOutput<Kind extends OutputKind>(
  kind: Kind,
  path: string,
  options: OverwriteOptions = {},
): Format<Kind> {
  const formats: Record<string, string | undefined> = formatsOf[kind];
  const format = formats[extname(path).toLowerCase()];
  if (format === undefined) {
    const message = `The extension chooses the format. Use ${Object.keys(formats).join(' or ')}.`;
    throw new GprError('bad-parameter', message, { file: path });
  }
  checkOutputs([path], options);
  return format as Format<Kind>;
}
