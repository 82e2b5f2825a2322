import { visibleParameters, type TaskDefinition } from '@tasks/registry';
import { formatDimensions, showValue, type Parameter } from '@tasks/validate';

/** One line for each task: its name and its first sentence. */
export function taskList(tasks: readonly (readonly [string, TaskDefinition])[]): string {
  const width = Math.max(0, ...tasks.map(([name]) => name.length));
  const line = ([name, { description }]: readonly [string, TaskDefinition]): string =>
    `${name.padEnd(width)}  ${oneLine(description).replace(/(?<=\.) [A-Z].*/, '')}`.trimEnd();
  return tasks.map(line).join('\n');
}

/** A task and its parameters, for a terminal. */
export function taskHelp(task: TaskDefinition): string {
  const section = (title: string, direction: Parameter['direction']): string[] => {
    const lines = visibleParameters(task, direction).flatMap(parameterHelp);
    return lines.length > 0 ? ['', `${title}:`, ...lines] : [];
  };
  return [
    `${task.name} ${task.revision}`,
    ...[task.description, task.tags.length > 0 ? `Tags: ${task.tags.join(', ')}` : '']
      .filter(Boolean)
      .map(oneLine),
    ...(task.file === undefined ? [] : [`File: ${task.file}`]),
    ...section('Inputs', 'input'),
    ...section('Outputs', 'output'),
  ].join('\n');
}

function parameterHelp(parameter: Parameter): string[] {
  const { name, type, dimensions, unit, required, min, max, choiceList, description } = parameter;
  const facts = [
    type + (dimensions ? formatDimensions(dimensions) : ''),
    unit,
    parameter.allowPercent && 'or a percentage',
    min !== undefined && `${parameter.inclusiveMin === false ? 'above' : 'at least'} ${min}`,
    max !== undefined && `${parameter.inclusiveMax === false ? 'below' : 'at most'} ${max}`,
    choiceList?.map(showValue).join(' | '),
    parameter.default !== undefined && `default ${showValue(parameter.default)}`,
    required && parameter.default === undefined && 'required',
  ];
  const heading = `  ${name}  (${oneLine(facts.filter(Boolean).join(', '))})`;
  return description ? [heading, `      ${oneLine(description)}`] : [heading];
}

/** A file's text must not move the cursor or change the terminal's colours. */
function oneLine(text: string): string {
  return text.replace(/[\s\p{Cc}]+/gu, ' ').trim();
}
