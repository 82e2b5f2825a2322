import { sourceOf } from '@gpr/core';
import { ricker, synthetic } from '../test/profiles';
import { autoRecipe } from './auto-recipe';

/** 60 traces with an offset, a direct wave and one later event, whose times are in ns. */
function recipeOf({ direct = () => 4, later = (j) => 20 + 0.4 * j, strength = () => 500 }) {
  const valueAt = (j, i) =>
    900 + 1000 * ricker(i / 10 - direct(j)) + strength(j) * ricker(i / 10 - later(j));
  return autoRecipe(sourceOf(synthetic(60, 512, valueAt)));
}
const names = (recipe) => recipe.map(({ step }) => step);

test('it finds the frequency, and leaves a dipping layer alone', async () => {
  const recipe = await recipeOf({});
  expect(names(recipe)).toEqual(['dewow', 'time_zero', 'band_pass', 'power_gain']);
  expect(Math.abs(2000 / recipe[0].parameters.window - 500)).toBeLessThan(75);
});

test('steady ringing gets the total mean, and ringing that drifts a running one', async () => {
  const step = 'subtract_mean_trace';
  const steady = await recipeOf({ later: () => 20, strength: (j) => 500 + 20 * (j % 2) });
  expect(steady).toContainEqual({ step, parameters: {} });
  const drifting = await recipeOf({ later: () => 20, strength: (j) => 200 + 10 * j });
  expect(drifting).toContainEqual({ step, parameters: { window_length: '20%' } });
});

test('a first break that moves out, as in a gather, is not made time zero', async () => {
  expect(names(await recipeOf({ direct: (j) => 3 + 0.2 * j }))).not.toContain('time_zero');
});
