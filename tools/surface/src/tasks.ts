import { createStandardRegistry } from '@gpr/tasks';
import { stringifyJson, type Parameter } from '@tasks/validate';
import type { Section } from './section';

/** The built-in tasks. A step has the name and the parameters of its task. */
export function taskSections(): Section[] {
  const registry = createStandardRegistry({ path: [] });
  const tasks = registry
    .names()
    .toSorted()
    .map((name) => {
      const parameters = registry.get(name).parameters.filter(({ hidden }) => !hidden);
      return { name, lines: parameters.map(describe).sort() };
    });
  const readers = tasks.filter(({ lines }) => lines.some((line) => line.includes(' header_file:')));
  const reading = readers
    .map(({ lines }) => lines)
    .reduce((some, others) => some.filter((line) => others.includes(line)));
  return [
    section('Tasks: the reading inputs', reading),
    ...tasks.map((task) => {
      const own = task.lines.filter((line) => !reading.includes(line));
      return section(
        `Task: ${task.name}`,
        readers.includes(task) ? ['the reading inputs', ...own] : task.lines,
      );
    }),
  ];
}

function section(title: string, lines: readonly string[]): Section {
  return { title, language: 'text', body: lines.join('\n') };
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
