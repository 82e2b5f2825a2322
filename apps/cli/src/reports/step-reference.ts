import type { Step } from '@gpr/filters';
import type { Parameter } from '@tasks/validate';

/** A step's name or a parameter's, as the command line spells it. */
export function dashed(name: string): string {
  return name.replaceAll('_', '-');
}

/** The help of one step, for a terminal. */
export function stepHelp(step: Step): string {
  const parameters = step.parameters.flatMap((parameter) => [
    `  ${dashed(parameter.name)}`,
    `      ${parameter.description ?? ''}`,
    `      Takes ${legalValues(parameter)}. Default: ${defaultOf(parameter)}.`,
  ]);
  return [
    `${dashed(step.name)}: ${step.summary}`,
    '',
    ...(parameters.length > 0 ? ['Parameters:', ...parameters] : ['It has no parameters.']),
    '',
    `Usage: gpr process FILE -s ${synopsis(step)} -o OUTPUT`,
  ].join('\n');
}

/** The manual's page on all steps. */
export function stepsPage(steps: readonly Step[]): string {
  const sections = steps.flatMap((step) => [
    `## ${dashed(step.name)}`,
    step.summary,
    `\`-s ${synopsis(step)}\``,
    ...(step.parameters.length > 0 ? [parameterTable(step.parameters)] : []),
  ]);
  const index = steps.map(({ name }) => `[${dashed(name)}](#${dashed(name)})`).join(', ');
  const paragraphs = [
    '<!-- Made from the declarations in libs/gpr/filters by `npm run docs`. -->',
    '# Steps',
    'A step is given to [`gpr process`](processing.md) as `-s STEP:name=value,name=value`. ' +
      'A name has three spellings: `window-length` on the command line, `window_length` in recipes ' +
      'and tasks, and `windowLength` in TypeScript. `gpr steps NAME` prints a section of this page.',
    index,
    ...sections,
  ];
  return `${paragraphs.join('\n\n')}\n`;
}

function parameterTable(parameters: readonly Parameter[]): string {
  const rows = parameters.map((parameter) => [
    `\`${dashed(parameter.name)}\``,
    parameter.description ?? '',
    legalValues(parameter),
    defaultOf(parameter),
  ]);
  return [['Parameter', 'Meaning', 'Values', 'Default'], Array<string>(4).fill('---'), ...rows]
    .map((cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`)
    .join('\n');
}

function synopsis({ name, parameters }: Step): string {
  const assign = (parameter: Parameter): string =>
    `${dashed(parameter.name)}${parameter.type === 'BOOLEAN' ? '' : '=…'}`;
  const required = parameters.filter((parameter) => parameter.required).map(assign);
  const optional = parameters.filter((parameter) => !parameter.required).map(assign);
  const start = required.length > 0 ? `:${required.join(',')}` : '';
  const rest = optional.length > 0 ? `[${start ? ',' : ':'}${optional.join(',')}]` : '';
  return dashed(name) + start + rest;
}

function defaultOf({ required, default: value }: Parameter): string {
  if (value === undefined) return required ? 'none (required)' : 'none';
  return typeof value === 'string' ? value : JSON.stringify(value);
}

function legalValues(parameter: Parameter): string {
  const { type, choiceList, unit, allowPercent, testExact } = parameter;
  if (choiceList) return choiceList.join(' or ');
  if (type === 'BOOLEAN') return 'true or false';
  if (type.endsWith('ARRAY')) return 'a table, or the name of a file that holds one';
  if (type === 'STRING') return 'text';
  const number = `${testExact ? 'a whole number' : 'a number'}${unit ? ` (${unit})` : ''}`;
  return [number, ...limitsOf(parameter), ...(allowPercent ? ['or a percentage'] : [])].join(', ');
}

function limitsOf({ min, max, inclusiveMin = true, inclusiveMax = true }: Parameter): string[] {
  const limits = [
    min === undefined ? '' : `${inclusiveMin ? 'at least' : 'above'} ${String(min)}`,
    max === undefined ? '' : `${inclusiveMax ? 'at most' : 'below'} ${String(max)}`,
  ];
  return limits.filter(Boolean);
}
