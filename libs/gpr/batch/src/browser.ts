export { formatRecipe, parseRecipe } from './recipe-text';

/** @internal */
export { DEFAULT_NAME_PATTERN, outputName } from './name-pattern';
/** @internal */
export { withTables } from './tables';
