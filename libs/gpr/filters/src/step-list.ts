import { nearestNames } from '@tasks/validate';
import { definitionOf, type DefinedStep, type Step } from './declare/define-step';
import { refusal } from './declare/limits';
import * as filters from './steps';

const definitions = Object.values(filters)
  .map(definitionOf)
  .sort((a, b) => (a.name < b.name ? -1 : 1));

/** Every step, by name. */
export const steps: readonly Step[] = definitions.map(({ name, summary, parameters }) => ({
  name,
  summary,
  parameters,
}));

/** Finds `dc_shift`, also as `dc-shift` or `dcShift`. An unknown name's error has the nearest. */
export function findStep(name: string): Step {
  return steps[definitions.indexOf(findDefinition(name))]!;
}

export function findDefinition(name: string): DefinedStep {
  const letters = (text: string): string => text.replace(/[-_]/g, '').toLowerCase();
  const found = definitions.find((step) => letters(step.name) === letters(name));
  if (found) return found;

  const names = steps.map((step) =>
    name.includes('_') ? step.name : step.name.replaceAll('_', '-'),
  );
  const nearest = nearestNames(name, names);
  const remedy =
    nearest.length > 0
      ? `Did you mean ${nearest.join(' or ')}?`
      : `The steps are ${names.join(', ')}.`;
  throw refusal(`Unknown step ${JSON.stringify(name)}. ${remedy}`);
}
