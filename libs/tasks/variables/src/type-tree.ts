import { inferType, ParameterError, sameName } from '@tasks/validate';
import { VariableError } from './errors';

/** Each type, with its parent and, where values can have it, IDL's type code. */
export const typeTree = {
  Variable: {},
  String: { parent: 'Variable', code: 7 },
  Number: { parent: 'Variable' },
  Integer: { parent: 'Number' },
  Byte: { parent: 'Integer', code: 1 },
  Int: { parent: 'Integer', code: 2 },
  UInt: { parent: 'Integer', code: 12 },
  Long: { parent: 'Integer', code: 3 },
  ULong: { parent: 'Integer', code: 13 },
  Long64: { parent: 'Integer', code: 14 },
  ULong64: { parent: 'Integer', code: 15 },
  Float: { parent: 'Number', code: 4 },
  Double: { parent: 'Number', code: 5 },
  Complex: { parent: 'Number', code: 6 },
  DComplex: { parent: 'Number', code: 9 },
} as const;

export type TypeName = keyof typeof typeTree;

export const typeNames = Object.keys(typeTree) as TypeName[];

const details: Record<TypeName, { parent?: TypeName; code?: number }> = typeTree;

/** A type, then its ancestors. */
export function lineage(type: TypeName): TypeName[] {
  const { parent } = details[type];
  return parent ? [type, ...lineage(parent)] : [type];
}

export function typeCode(type: TypeName): number | undefined {
  return details[type].code;
}

/** Finds a type in any letter case, with or without IDL's prefix. */
export function findType(name: string): TypeName | undefined {
  return typeNames.find((type) => sameName(type, name.replace(/^idl_/i, '')));
}

export function requireType(name: string): TypeName {
  const type = findType(name);
  if (type) return type;
  throw new VariableError(`There is no type "${name}". The types are ${typeNames.join(', ')}.`);
}

/** The type of a scalar, or of an array's elements. Objects, and mixed or ragged arrays, have none. */
export function typeOf(value: unknown): TypeName | undefined {
  try {
    const inferred = inferType(value);
    const type = inferred === 'BOOLEAN' ? 'Byte' : findType(inferred);
    return type && typeCode(type) ? type : undefined;
  } catch (error) {
    if (error instanceof ParameterError) return undefined;
    throw error;
  }
}
