export { MAX_DIMENSIONS, mapElements, mapElementsAsync, shapeOf } from './arrays';
export { checkValue } from './check-value';
export { checkValues, findParameter, type CheckOptions } from './check-values';
export {
  dehydrateObjects,
  hydrateObjects,
  type Access,
  type ClassContext,
  type ValueClass,
} from './classes';
export { isIdentifier } from './containers';
export { dehydrate, dehydrate as IDLDehydrate, inferType } from './dehydrate';
export { ParameterError, showValue, type Fault, type Rule } from './faults';
export { hydrate, hydrate as IDLHydrate } from './hydrate';
export { MAX_JSON_BYTES, MAX_JSON_DEPTH } from './json-limits';
export { nearestNames } from './nearest-names';
export type { Complex } from './numbers';
export type { Parameter } from './parameter';
export { JsonError, jsonTooLarge, parseJson } from './parse-json';
export { parseValue } from './parse-value';
export { IDL_Primitive } from './primitive';
export { caselessRecord, isRecord, sameName } from './records';
export { stringifyJson } from './stringify-json';
export { formatDimensions, typeInfo, type TypeInfo, type TypeKind } from './types';
