import { GprError, type StepCall } from '@gpr/core';
import { checkRecipe } from '@gpr/filters';
import { openProfile, readText, shownPath, writableExtensions } from '@gpr/formats';
import { extname } from 'node:path';
import { parseRecipe } from '../recipe-text';

const SIDECAR = /\.gpr\.json$/i;
const OUTPUT_EXTENSIONS = [...writableExtensions, '.hdr', '.rad', '.hd'];

/** The steps of a recipe file, or those that made an earlier output. */
export async function readRecipe(path: string): Promise<StepCall[]> {
  const file = shownPath(path);
  const extension = extname(file).toLowerCase();
  try {
    if (extension === '.png') throw noSteps('A figure records no steps.');
    if (SIDECAR.test(path) || OUTPUT_EXTENSIONS.includes(extension)) {
      return await historyOf(path.replace(SIDECAR, ''));
    }
    return parseRecipe(await readText(path));
  } catch (error) {
    if (!(error instanceof Error) || error.message.includes(file)) throw error;
    const code = error instanceof GprError ? error.code : 'bad-parameter';
    throw new GprError(code, error.message, { file, cause: error });
  }
}

async function historyOf(path: string): Promise<StepCall[]> {
  const source = await openProfile(path);
  await source.close();
  const { history = [] } = source.profile;
  if (history.length > 0) return checkRecipe(history);
  throw noSteps('It records no steps: it is raw data, or has lost its .gpr.json.');
}

function noSteps(cause: string): GprError {
  return new GprError('bad-file', `${cause} Name a processed data file or a JSON recipe.`);
}
