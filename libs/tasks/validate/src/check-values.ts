import { checkValue } from './check-value';
import { ParameterError, showValue, type Fault } from './faults';
import { nearestNames } from './nearest-names';
import type { Parameter } from './parameter';
import { sameName } from './records';

export interface CheckOptions {
  /** Check only what is given: apply no default, and let required inputs be absent. */
  partial?: boolean;
}

/**
 * Checks inputs that are given together, and returns them by their declared names with defaults
 * filled in. `null` and `undefined` leave an input unset. One `ParameterError` has every fault.
 *
 * @param owner The task or step, for the message.
 */
export function checkValues(
  owner: string,
  parameters: readonly Parameter[],
  given: Readonly<Record<string, unknown>>,
  { partial = false }: CheckOptions = {},
): Record<string, unknown> {
  const faults: Fault[] = [];
  const values = new Map<Parameter, unknown>();
  const accept = (parameter: Parameter, value: unknown): void => {
    values.set(parameter, undefined);
    try {
      values.set(parameter, checkValue(parameter, value));
    } catch (error) {
      if (!(error instanceof ParameterError)) throw error;
      faults.push(...error.faults);
    }
  };

  for (const [name, value] of Object.entries(given)) {
    const parameter = findParameter(parameters, name);
    const fault = parameter ? whyNotSettable(parameter, values) : unknownName(name, parameters);
    if (fault) faults.push(fault);
    else if (parameter && isSet(parameter, value)) accept(parameter, value);
  }
  for (const parameter of partial ? [] : parameters) {
    const { name, direction, required, hidden, advisory } = parameter;
    if (direction === 'output' || values.has(parameter)) continue;
    if (!advisory && isSet(parameter, parameter.default)) accept(parameter, parameter.default);
    else if (required && !hidden) {
      faults.push({ parameter: name, rule: 'required', message: `${name} is required.` });
    }
  }
  if (faults.length > 0) throw new ParameterError(faults, owner);
  const set = parameters.filter((parameter) => values.has(parameter));
  return Object.fromEntries(set.map((parameter) => [parameter.name, values.get(parameter)]));
}

/** Finds `window_length` in any letter case, and as `window-length` or `windowLength`. */
export function findParameter(
  parameters: readonly Parameter[],
  name: string,
): Parameter | undefined {
  const named = (wanted: string): Parameter | undefined =>
    parameters.find((parameter) => sameName(parameter.name, wanted));
  return named(name) ?? named(name.replace(/-|(?<=[a-z\d])(?=[A-Z])/g, '_'));
}

function isSet({ allowNull }: Parameter, value: unknown): boolean {
  return value !== undefined && (value !== null || allowNull === true);
}

function whyNotSettable(
  parameter: Parameter,
  alreadySet: ReadonlyMap<Parameter, unknown>,
): Fault | undefined {
  const fault = (rule: Fault['rule'], cause: string): Fault => ({
    parameter: parameter.name,
    rule,
    message: `${parameter.name} ${cause}.`,
  });
  if (parameter.direction === 'output')
    return fault('direction', 'is an output, and cannot be set');
  if (parameter.hidden) return fault('hidden', 'is hidden, and cannot be set');
  return alreadySet.has(parameter) ? fault('repeated', 'is given twice') : undefined;
}

function unknownName(name: string, parameters: readonly Parameter[]): Fault {
  const inputs = parameters
    .filter(({ direction, hidden }) => direction === 'input' && !hidden)
    .map((parameter) => parameter.name);
  const nearest = nearestNames(name, inputs);
  let remedy = inputs.length > 0 ? `The inputs are ${inputs.join(', ')}.` : 'There are no inputs.';
  if (nearest.length > 0) remedy = `Did you mean ${nearest.join(' or ')}?`;
  const message = `Unknown parameter ${showValue(name)}. ${remedy}`;
  return { parameter: name, rule: 'unknown', message };
}
