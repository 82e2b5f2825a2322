import { DEFAULT_NAME_PATTERN, outputName, readRecipe, runBatch } from '@gpr/batch';
import { parseStep } from '@gpr/filters';
import { writableExtensions } from '@gpr/formats';
import { mkdirSync } from 'node:fs';
import { extname, join, resolve } from 'node:path';
import { UsageError } from '../failure';
import { inputOptions } from '../options/input';
import type { StepFlags } from '../options/steps';
import { BatchReport } from '../reports/batch-report';
import { numbering, type Action, type ActionFlags } from './action';

export interface RecipeFlags extends ActionFlags, StepFlags {
  recipe?: string;
  name?: string;
  log?: string;
  json?: boolean;
}

export async function recipeAction(flags: RecipeFlags, signal: AbortSignal): Promise<Action> {
  const { recipe, outDir, name = DEFAULT_NAME_PATTERN, log } = flags;
  if (outDir === undefined) {
    throw new UsageError('Give --out-dir DIR with --recipe FILE or -s STEP, or give --task NAME.');
  }
  const auto = recipe === 'auto';
  const replayed = recipe === undefined || auto ? [] : await readRecipe(recipe);
  const steps = [...replayed, ...(flags.step ?? []).map(parseStep)];
  if (outputName(name, 'one', 1) === outputName(name, 'other', 2)) {
    throw new UsageError('--name needs {stem} or {n}, or every profile would get the same name.');
  }
  const extensions = [...writableExtensions, '.png'];
  if (!extensions.includes(extname(name).toLowerCase())) {
    throw new UsageError(`--name must end in one of ${extensions.join(', ')}.`);
  }
  const open = inputOptions(flags);
  const numberOf = numbering();
  /** Each output, and the profile that it was made from. */
  const made = new Map<string, string>();
  return async (profile) => {
    if (made.has(resolve(profile))) return;
    const output = join(outDir, outputName(name, profile, numberOf(profile)));
    const overwrite = made.get(resolve(output)) === profile || flags.force;
    mkdirSync(outDir, { recursive: true });
    await new BatchReport({ json: flags.json }).follow(async (listeners) => {
      const request = { inputs: [profile], output, auto, steps, overwrite, open };
      const logging = log === undefined ? undefined : { path: log };
      const outcomes = await runBatch(request, { ...listeners, signal, log: logging });
      if (outcomes[0]?.status === 'done') made.set(resolve(output), profile);
      return outcomes;
    });
  };
}
