export * from './browser';
export type { BatchOutcome } from './job';
export type { BatchRequest } from './node/plan';
export { readRecipe } from './node/read-recipe';
export { runBatch, type BatchOptions, type BatchProgress } from './node/run-batch';
/** @internal */
export type { Job } from './job';
/** @internal */
export { runJob } from './node/run-job';

/** @internal */
export { makeFolder } from './node/make-folder';
/** @internal */
export { profilesAt } from './node/profiles-at';
