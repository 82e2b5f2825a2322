import type { Parameter } from './parameter';

export interface IntegerType {
  bits: 8 | 16 | 32 | 64;
  signed: boolean;
}

export const integerTypes: ReadonlyMap<string, IntegerType> = new Map([
  ['BYTE', { bits: 8, signed: false }],
  ['INT', { bits: 16, signed: true }],
  ['UINT', { bits: 16, signed: false }],
  ['LONG', { bits: 32, signed: true }],
  ['ULONG', { bits: 32, signed: false }],
  ['LONG64', { bits: 64, signed: true }],
  ['ULONG64', { bits: 64, signed: false }],
]);

const synonyms = new Map([
  ['BOOL', 'BOOLEAN'],
  ['INTEGER', 'LONG64'],
  ['GPBOOLEAN', 'BOOLEAN'],
  ['GPLONG', 'LONG64'],
  ['GPDOUBLE', 'DOUBLE'],
  ['GPDATE', 'DOUBLE'],
  ['GPSTRING', 'STRING'],
]);

/** The family of a type. Any name that is not built in is a `class`. */
export type TypeKind =
  | 'integer'
  | 'float'
  | 'complex'
  | 'string'
  | 'uri'
  | 'boolean'
  | 'color'
  | 'list'
  | 'hash'
  | 'json'
  | 'class';

const kinds = new Map<string, TypeKind>([
  ['FLOAT', 'float'],
  ['DOUBLE', 'float'],
  ['COMPLEX', 'complex'],
  ['DCOMPLEX', 'complex'],
  ['STRING', 'string'],
  ['ENVIURI', 'uri'],
  ['ENVIVIRTUALIZABLEURI', 'uri'],
  ['BOOLEAN', 'boolean'],
  ['COLOR', 'color'],
  ['LIST', 'list'],
  ['HASH', 'hash'],
  ['ORDEREDHASH', 'hash'],
  ['DICTIONARY', 'hash'],
  ['PRIMITIVE', 'json'],
  ['JSON', 'json'],
]);

/** The names of the types that are no classes. */
export function builtInTypes(): string[] {
  return [...integerTypes.keys(), ...kinds.keys()];
}

export interface TypeInfo {
  /** The type of one element, in upper case and with synonyms resolved. */
  element: string;
  kind: TypeKind;
  isArray: boolean;
}

/** Takes apart a type name in any spelling: `BoolArray`, `GPMultiValue:GPLong`, `ENVIRaster`. */
export function typeInfo(type: string): TypeInfo {
  const name = type.trim().toUpperCase();
  const spelled = name.replace(/^GPMULTIVALUE:|(?<=.)ARRAY$/, '');
  const element = synonyms.get(spelled) ?? spelled;
  const kind = integerTypes.has(element) ? 'integer' : (kinds.get(element) ?? 'class');
  return { element, kind, isArray: spelled !== name };
}

/** Dimensions as task files write them: `[3,*]`. */
export function formatDimensions(dimensions: NonNullable<Parameter['dimensions']>): string {
  return `[${dimensions.join(',')}]`;
}
