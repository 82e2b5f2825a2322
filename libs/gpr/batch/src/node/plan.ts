import { GprError } from '@gpr/core';
import { checkRecipe } from '@gpr/filters';
import { checkOutputs, inputFiles, readText, writableExtensions } from '@gpr/formats';
import { existsSync } from 'node:fs';
import { dirname, extname, join } from 'node:path';
import { isFigure, shownInputs, type Job, type Processing } from '../job';
import { DEFAULT_NAME_PATTERN, outputName } from '../name-pattern';
import { withTables } from '../tables';
import { profilesAt } from './profiles-at';

/** Inputs, what to do to them, and either one `output` or an `outDir`. */
export interface BatchRequest extends Processing {
  /** A folder stands for the profiles in it. */
  inputs: readonly string[];
  /** Joins the inputs end to end, into one output. */
  join?: boolean;
  output?: string;
  /** It is made if need be. */
  outDir?: string;
  /** The names in `outDir`, from `{stem}`, `{n}` and `{n:03}`. Default: `{stem}.bin`. */
  name?: string;
  /** Layer files to draw over figures: any number for one input, or one for each. */
  picks?: readonly string[];
}

/** Splits a request into jobs, and refuses what is wrong with it as a whole. It writes nothing. */
export async function planBatch(request: BatchRequest, log?: string): Promise<Job[]> {
  const { steps = [], auto, open, figure, overwrite, picks = [] } = request;
  const inputs = request.inputs.flatMap(profilesAt);
  if (inputs.length === 0) throw refusal('There are no inputs.');
  const processing = {
    steps: await withTables(checkRecipe(steps), readText),
    auto,
    open,
    figure,
    overwrite,
  };
  const groups = request.join ? [inputs] : inputs.map((input) => [input]);
  const outputs = outputsOf(request, groups);
  const jobs = groups.map((group, k) => ({
    ...processing,
    inputs: group,
    output: outputs[k]!,
    picks: groups.length === 1 ? picks : picks.slice(k, k + 1),
  }));
  checkNames(jobs);
  if (request.output !== undefined) checkFolderOf(request.output);
  await checkFigures(request, outputs);
  const own = await Promise.all(inputs.map((input) => inputFiles(input, open)));
  // An older output in the way is the fault of one file, and is left to its job.
  checkOutputs(log === undefined ? outputs : [...outputs, log], {
    inputs: [...own.flat(), ...picks],
    overwrite: true,
  });
  return jobs;
}

function outputsOf(request: BatchRequest, groups: (readonly string[])[]): string[] {
  const { output, outDir, name } = request;
  if (output === undefined) {
    if (outDir === undefined) throw refusal('Say where to write: give -o FILE or --out-dir DIR.');
    const pattern = name ?? DEFAULT_NAME_PATTERN;
    return groups.map(([input], k) => join(outDir, outputName(pattern, input!, k + 1)));
  }
  if (outDir !== undefined || name !== undefined) {
    throw refusal('Give either -o FILE, or --out-dir DIR with --name PATTERN, but not both.');
  }
  if (groups.length === 1) return [output];
  throw refusal(
    `${groups.length} inputs cannot all become ${output}. ` +
      'Give --out-dir DIR for one output each, or --join to put them end to end.',
  );
}

function checkNames(jobs: readonly Job[]): void {
  const extensions = [...writableExtensions, '.png'];
  const owners = new Map<string, string>();
  for (const job of jobs) {
    const { output } = job;
    const input = shownInputs(job)[0]!;
    if (!extensions.includes(extname(output).toLowerCase())) {
      throw refusal(
        `The extension chooses the format. Use one of ${extensions.join(', ')}.`,
        output,
      );
    }
    const owner = owners.get(output.toLowerCase());
    if (owner !== undefined) {
      const remedy =
        'Name each profile once, by its data file or its folder. ' +
        'If these are two profiles, put {n} in the name pattern.';
      throw refusal(`Both ${owner} and ${input} would be written to it. ${remedy}`, output);
    }
    owners.set(output.toLowerCase(), input);
  }
}

function checkFolderOf(output: string): void {
  if (existsSync(dirname(output))) return;
  const message = 'Its folder does not exist. Create that first.';
  throw new GprError('cannot-write', message, { file: output });
}

async function checkFigures(request: BatchRequest, outputs: string[]): Promise<void> {
  const { picks = [], figure = {} } = request;
  if (!outputs.some(isFigure)) {
    if (picks.length === 0) return;
    throw refusal('Layers can be drawn only on a figure. Name an output that ends in .png.');
  }
  if (picks.length > 0 && outputs.length > 1 && picks.length !== outputs.length) {
    throw refusal(
      `${outputs.length} profiles need as many layer files, in the same order, ` +
        `but there are ${picks.length}.`,
    );
  }
  (await import('@gpr/render')).checkFigureOptions(figure);
}

function refusal(message: string, file?: string): GprError {
  return new GprError('bad-parameter', message, { file });
}
