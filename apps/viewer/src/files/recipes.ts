import { formatRecipe, parseRecipe } from '@gpr/batch/browser';
import { decodeText } from '@gpr/formats/browser';
import { MAX_JSON_BYTES } from '@tasks/validate';
import { download, showMessage } from '@web/ui';
import { named } from '../exports/outputs';
import { panel } from '../state/page';
import { recipe, replaceSteps } from '../state/recipe';
import { opened } from '../state/store';
import { commandText } from './command-text';
import { bytesOf, showFileError } from './small-file';

export function saveRecipe(): void {
  download(new File([formatRecipe(recipe.value)], named('{stem}-recipe.json')));
}

export async function loadRecipe(file: File): Promise<void> {
  try {
    replaceSteps(parseRecipe(decodeText(await bytesOf(file, MAX_JSON_BYTES))));
    panel.value = 'Filter';
  } catch (error) {
    showFileError(file, error);
  }
}

export async function copyCommand(): Promise<void> {
  const command = commandText(opened.value!, recipe.value, named('{stem}-processed.bin'));
  try {
    await navigator.clipboard.writeText(command);
    showMessage(`Copied: ${command}`, 'success');
  } catch {
    showMessage(`The browser would not copy it, so here it is:\n${command}`, 'warning');
  }
}
