export type { ProfileSource, Radargram, StepCall } from '@gpr/core';
export { applySteps, type ProcessedSource } from './apply-steps';
export type { ProfilePoint, Step, StepFunction } from './declare/define-step';
export type { CountOrPercent } from './declare/settings';
export { joinProfiles } from './join-profiles';
export { autoRecipe } from './recipes/auto-recipe';
export { formatStep, parseStep } from './recipes/step-text';
export { steps } from './step-list';
export * from './steps';

/** @internal */
export { checkRecipe } from './recipes/check-recipe';
/** @internal */
export { describeStep } from './recipes/step-text';
/** @internal */
export { findStep } from './step-list';
