export { VariableError } from './errors';
export { defineVariableFunction } from './functions';
export type { Variable, VariableFunctions } from './signatures';
export { registerVariableTask } from './task';
export { variable, variableTypes } from './variable';
