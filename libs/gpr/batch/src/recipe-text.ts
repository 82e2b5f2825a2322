import { GprError, type StepCall } from '@gpr/core';
import { checkRecipe } from '@gpr/filters';
import { isRecord, parseJson } from '@tasks/validate';

const RECIPE_VERSION = 1;

/** A recipe file's text: `{ "formatVersion": 1, "steps": [...] }`. */
export function formatRecipe(steps: readonly StepCall[]): string {
  return `${JSON.stringify({ formatVersion: RECIPE_VERSION, steps }, null, 2)}\n`;
}

/** Reads and checks what {@link formatRecipe} writes, or a plain JSON list of steps. */
export function parseRecipe(text: string): StepCall[] {
  const recipe = parseJson(text);
  if (!isRecord(recipe)) return checkRecipe(recipe);
  const { formatVersion: version = RECIPE_VERSION, steps } = recipe;
  if (version === RECIPE_VERSION) return checkRecipe(steps);
  throw new GprError(
    'unsupported',
    `This recipe has version ${JSON.stringify(version)}, but only version ${RECIPE_VERSION} ` +
      'is known here. Update the toolkit.',
  );
}
