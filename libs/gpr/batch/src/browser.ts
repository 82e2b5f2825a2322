export { DEFAULT_NAME_PATTERN, outputName } from './name-pattern';
export { formatRecipe, parseRecipe } from './recipe-text';
export { withTables } from './tables';
