export { applySteps } from './apply-steps';
export type { Step, StepFunction } from './declare/define-step';
export type { CountOrPercent } from './declare/settings';
export { joinProfiles } from './join-profiles';
export { autoRecipe } from './recipes/auto-recipe';
export { checkRecipe } from './recipes/check-recipe';
export { formatStep, parseStep } from './recipes/step-text';
export { findStep, steps } from './step-list';
export * from './steps';
