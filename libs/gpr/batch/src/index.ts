export * from './browser';
export type { Failure, Outcome, Processing } from './job';
export type { LogOptions } from './node/log';
export type { BatchRequest } from './node/plan';
export { readRecipe } from './node/read-recipe';
export { runBatch, type BatchOptions, type BatchProgress } from './node/run-batch';
/** @internal */
export type { Job } from './job';
/** @internal */
export { runJob } from './node/run-job';
