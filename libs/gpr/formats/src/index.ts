export * from './browser';
export type { OverwriteOptions } from './node/check-outputs';
export { openProfile, readRadargram, type ReadRadargramOptions } from './node/read';
export { writeProfile, writeRadargram, type WriteOptions, type WriteResult } from './node/write';

/** @internal */
export { checkOutputs } from './node/check-outputs';
/** @internal */
export { inputFiles } from './node/input-files';
/** @internal */
export { listProfiles, readFileBytes, readText } from './node/read';
/** @internal */
export { writeWhole } from './node/write';
