import { dehydrate, mapElements, parseJson, shapeOf, stringifyJson } from '@tasks/validate';
import { writeFileSync } from 'node:fs';
import { flatten, max, mean, min, total } from './statistics';
import { typeCode, type TypeName } from './type-tree';

export interface SerializeOptions {
  /** Also writes the text to this file. */
  file?: string;
  /** Replace the file if it exists. Default: false. */
  overwrite?: boolean;
  /** Spaces for each level. Default: all on one line. */
  indent?: number;
}

/** What every variable has. They are read, not called. */
export const properties = {
  /** How many elements: 1 for a scalar, a string included. */
  length: (value: unknown): number => flatten(value).length,
  /** Columns first; none for a scalar. */
  dim: (value: unknown): number[] => shapeOf(value)!,
  ndim: (value: unknown): number => shapeOf(value)!.length,
  typecode: (_: unknown, type: TypeName): number => typeCode(type)!,
  tname: (_: unknown, type: TypeName): string => type.toUpperCase(),
};

export const builtInFunctions = {
  'Variable.serialize': serialize,
  'String.parseJson': (text: unknown): unknown =>
    mapElements(text, (item) => parseJson(item as string, 'The text')),
  'Number.min': min,
  'Number.max': max,
  'Number.mean': mean,
  'Number.total': total,
};

function serialize(value: unknown, { file, overwrite, indent }: SerializeOptions = {}): string {
  const text = stringifyJson(dehydrate(value), indent);
  if (file !== undefined) writeFileSync(file, text, { flag: overwrite ? 'w' : 'wx' });
  return text;
}
