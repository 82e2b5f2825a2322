import type { StepCall } from '@gpr/core';
import { findParameter, parseValue, type Parameter } from '@tasks/validate';
import type { Step } from '../declare/define-step';
import { refusal } from '../declare/limits';
import { findStep } from '../step-list';
import { checkCall, isTable } from './check-recipe';

/** A value runs to the next comma, unless that is in quotes or in a list. */
const ASSIGNMENT = /(?:"[^"]*"|\[[^=a-df-z]*\]|[^,])+/g;
const MOST_ROWS_SHOWN = 4;

/**
 * Reads a step as the command line writes it, and checks its values.
 *
 * @example parseStep('dc-removal:start-sample=65%');
 * // { step: 'dc_removal', parameters: { start_sample: '65%' } }
 */
export function parseStep(text: string): StepCall {
  const [name, list = ''] = splitOnce(text, ':');
  const step = findStep(name);
  const given = new Map<string, unknown>();
  for (const assignment of list.match(ASSIGNMENT) ?? []) {
    const [key, value] = splitOnce(assignment, '=');
    const parameter = findParameter(step.parameters, key);
    if (value === undefined && parameter?.type !== 'BOOLEAN') {
      throw refusal(
        `${step.name}: ${JSON.stringify(assignment)} is not name=value. ` +
          `Write ${name}:name=value,name=value, with a point in decimals.`,
      );
    }
    if (given.has(key)) throw refusal(`${step.name}: ${key} is given twice.`);
    given.set(key, readValue(parameter, value ?? 'true'));
  }
  const required = step.parameters.filter((parameter) => parameter.required);
  if (given.size === 0 && required.length > 0) throw refusal(howToGive(step, required));
  return checkCall(step, Object.fromEntries(given));
}

function howToGive(step: Step, required: readonly Parameter[]): string {
  const names = required.map(({ name }) => name);
  const parameters = Object.fromEntries(
    required.map(({ name, unit }) => [name, `<${unit ?? 'value'}>`]),
  );
  const cause = `${names.join(' and ')} ${names.length > 1 ? 'are' : 'is'} required`;
  return `${step.name}: ${cause}. Write ${formatStep({ step: step.name, parameters })}.`;
}

/** The inverse of {@link parseStep}. */
export function formatStep({ step, parameters = {} }: StepCall): string {
  const dashed = (name: string): string => name.replaceAll('_', '-');
  const assignments = Object.entries(parameters)
    .filter(([, value]) => value !== undefined && value !== null)
    .map(([name, value]) => `${dashed(name)}=${formatValue(value)}`);
  return assignments.length > 0 ? `${dashed(step)}:${assignments.join(',')}` : dashed(step);
}

/** As {@link formatStep}, but for people to read: a long table is only counted. */
export function describeStep({ step, parameters = {} }: StepCall): string {
  const shown = Object.entries(parameters).map(([name, value]): [string, unknown] => [
    name,
    Array.isArray(value) && value.length > MOST_ROWS_SHOWN ? `<${value.length} rows>` : value,
  ]);
  return formatStep({ step, parameters: Object.fromEntries(shown) });
}

function readValue(parameter: Parameter | undefined, text: string): unknown {
  if (!parameter) return text;
  const namesFile = isTable(parameter) && !text.startsWith('[');
  return parseValue(namesFile ? { ...parameter, type: 'STRING' } : parameter, text);
}

function formatValue(value: unknown): string {
  return typeof value === 'string' && !/[,"[]/.test(value) ? value : JSON.stringify(value);
}

function splitOnce(text: string, separator: string): [string, string?] {
  const at = text.indexOf(separator);
  return at < 0 ? [text.trim()] : [text.slice(0, at).trim(), text.slice(at + 1).trim()];
}
