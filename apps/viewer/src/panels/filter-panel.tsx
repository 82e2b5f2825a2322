import { Button, FileButton, showError } from '@web/ui';
import type { JSX } from 'preact';
import { engine } from '../engine/client';
import { copyCommand, loadRecipe, saveRecipe } from '../files/recipes';
import { dialog } from '../state/page';
import { recipe, replaceSteps } from '../state/recipe';
import { opened, result, steps } from '../state/store';
import { StepCard } from './step-card';
import { Warnings } from './warnings';

export function FilterPanel(): JSX.Element {
  const { warnings = [], fault } = result.value ?? {};
  const ofSteps = warnings.filter((warning) => !opened.value?.warnings.includes(warning));
  const unusable = recipe.value.length === 0 || fault !== undefined;
  return (
    <>
      <div class="panel-body stack">
        {steps.value.length === 0 && (
          <p class="hint">
            This is the profile as it was recorded. Add steps to clean it up; the file itself is
            never changed.
          </p>
        )}
        <ol class="cards stack" aria-label="Steps" hidden={steps.value.length === 0}>
          {steps.value.map((listed, index) => (
            <StepCard key={listed.id} listed={listed} index={index} />
          ))}
        </ol>
        <div class="even pinned">
          <Button icon="add" onClick={() => (dialog.value = 'add-step')}>
            Add step
          </Button>
          {steps.value.length === 0 && (
            <Button onClick={() => void engine.suggestSteps().then(replaceSteps, showError)}>
              Suggest steps
            </Button>
          )}
        </div>
        <Warnings of={ofSteps} />
      </div>
      <div class="panel-foot">
        <FileButton
          kind="quiet"
          icon="upload"
          accept=".json"
          onFiles={([file]) => void loadRecipe(file!)}
        >
          Load recipe
        </FileButton>
        <Button kind="quiet" icon="download" disabled={unusable} onClick={saveRecipe}>
          Save recipe
        </Button>
        <Button kind="quiet" icon="copy" disabled={unusable} onClick={() => void copyCommand()}>
          Copy command
        </Button>
        <Button
          kind="quiet"
          icon="folder"
          disabled={unusable}
          onClick={() => (dialog.value = 'apply')}
        >
          Apply to folder…
        </Button>
      </div>
    </>
  );
}
