import { createStandardRegistry } from '@gpr/tasks';
import { stringifyJson, type Parameter } from '@tasks/validate';
import type { Section } from './section';

/** The built-in tasks. A step has the name and the parameters of its task. */
export function taskSections(): Section[] {
  const registry = createStandardRegistry({ path: [] });
  return registry
    .names()
    .toSorted()
    .map((name) => {
      const parameters = registry.get(name).parameters.filter(({ hidden }) => !hidden);
      const body = parameters.map(describe).sort().join('\n');
      return { title: `Task: ${name}`, language: 'text', body };
    });
}

function describe(parameter: Parameter): string {
  const { direction, name, type, dimensions, unit, required, min, max, choiceList } = parameter;
  const facts = [
    type + (dimensions ? `[${dimensions.join(',')}]` : ''),
    unit,
    required && 'required',
    parameter.default !== undefined && `default ${stringifyJson(parameter.default)}`,
    min !== undefined && `${parameter.inclusiveMin === false ? '>' : '>='} ${min}`,
    max !== undefined && `${parameter.inclusiveMax === false ? '<' : '<='} ${max}`,
    parameter.allowPercent && 'or a percentage',
    choiceList && `one of ${stringifyJson(choiceList)}`,
  ];
  return `${direction.padEnd(6)} ${name}: ${facts.filter(Boolean).join(', ')}`;
}
