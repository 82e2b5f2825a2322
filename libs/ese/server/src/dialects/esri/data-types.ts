import { typeInfo, type TypeKind } from '@tasks/validate';

const byKind: Partial<Record<TypeKind, string>> = {
  integer: 'GPLong',
  float: 'GPDouble',
  boolean: 'GPBoolean',
};

/** The nearest geoprocessing type to a data type such as `DOUBLE[*]`. */
export function esriDataType(dataType: string): string {
  if (dataType.startsWith('GP')) return dataType;
  const [element = '', dimensions] = dataType.split('[');
  const scalar = byKind[typeInfo(element).kind] ?? 'GPString';
  return dimensions === undefined ? scalar : `GPMultiValue:${scalar}`;
}
