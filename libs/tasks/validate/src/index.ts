export { checkValue } from './check-value';
export { checkValues, type CheckOptions } from './check-values';
export type { Access, ClassContext, ValueClass } from './classes';
export { dehydrate, dehydrate as IDLDehydrate } from './dehydrate';
export { ParameterError, type Fault, type Rule } from './faults';
export { hydrate, hydrate as IDLHydrate } from './hydrate';
export type { Complex } from './numbers';
export type { Parameter } from './parameter';
export { JsonError, parseJson } from './parse-json';
export { parseValue } from './parse-value';
export { IDL_Primitive } from './primitive';
export { stringifyJson } from './stringify-json';

/** @internal */
export { MAX_DIMENSIONS, mapElements, mapElementsAsync, shapeOf } from './arrays';
/** @internal */
export { findParameter } from './check-values';
/** @internal */
export { dehydrateObjects, hydrateObjects } from './classes';
/** @internal */
export { isIdentifier } from './containers';
/** @internal */
export { inferType } from './dehydrate';
/** @internal */
export { showValue } from './faults';
/** @internal */
export { MAX_JSON_BYTES, MAX_JSON_DEPTH } from './json-limits';
/** @internal */
export { nearestNames } from './nearest-names';
/** @internal */
export { jsonTooLarge } from './parse-json';
/** @internal */
export { caselessRecord, isRecord, sameName } from './records';
/** @internal */
export { builtInTypes, formatDimensions, typeInfo, type TypeKind } from './types';
