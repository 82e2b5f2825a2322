import { outputName, parseRecipe } from '@gpr/batch/browser';
import type { StepCall } from '@gpr/core';

export type Input = { pattern: string; input: string; number: number } | { recipe: string };

export function run(input: Input): string | StepCall[] {
  if ('recipe' in input) return parseRecipe(input.recipe);
  return outputName(input.pattern, input.input, input.number);
}
