import { MAX_DIMENSIONS, typeInfo, type Parameter } from '@tasks/validate';
import type { TaskForm } from '../definition';
import type { KeyReader } from './key-reader';

/** The ENVI Services Engine hands these to a routine in a wider type than they name. */
const widenedByEse = new Map([
  ['LONG', 'LONG64'],
  ['FLOAT', 'DOUBLE'],
]);

/** Reads `type` and `dimensions`, or a legacy `dataType` such as `INT[*,3]` that holds both. */
export function readType(
  keys: KeyReader,
  form: TaskForm,
): Pick<Parameter, 'type' | 'dimensions' | 'declaredType'> {
  const declaredType = keys.text('type', 'dataType') ?? keys.missing('type');
  const [, name, inType] = /^([A-Za-z_][\w$:]*)\s*(\[.*)?$/.exec(declaredType.trim()) ?? [];
  if (name === undefined) keys.wrong('type', 'a type name, such as DOUBLE', declaredType);
  const info = typeInfo(name);
  const element = (form === 'ese' ? widenedByEse.get(info.element) : undefined) ?? info.element;
  const stated = keys.any('dimensions') ?? inType;
  if (stated === undefined && !info.isArray) return { type: element, declaredType };

  if (info.kind === 'list' || info.kind === 'hash') keys.fail(`there are no arrays of ${element}`);
  const mustState = (form === 'idl' || form === 'envi') && !name.includes(':');
  if (stated === undefined && mustState) keys.missing('dimensions');
  const dimensions = readDimensions(stated ?? '[*]');
  if (!dimensions) {
    keys.wrong('dimensions', `up to ${MAX_DIMENSIONS} lengths or stars, as in "[3,*]"`, stated);
  }
  return { type: `${element}ARRAY`, dimensions, declaredType };
}

function readDimensions(stated: unknown): Parameter['dimensions'] {
  const parts: unknown =
    typeof stated === 'string' ? /^\[(.*)\]$/.exec(stated.trim())?.[1]?.split(',') : stated;
  if (!Array.isArray(parts) || parts.length === 0 || parts.length > MAX_DIMENSIONS)
    return undefined;
  const words = parts.map((part) => String(part).trim());
  if (!words.every((word) => /^(\*|[1-9]\d*)$/.test(word))) return undefined;
  return words.map((word) => (word === '*' ? word : Number(word)));
}
