import {
  caselessRecord,
  checkValues,
  findParameter,
  hydrateObjects,
  mapElements,
  ParameterError,
  stringifyJson,
  typeInfo,
  type Fault,
  type Parameter,
} from '@tasks/validate';
import { visibleParameters, type TaskDefinition, type Values } from '../definition';
import { codeOf, messageOf } from '../errors';
import type { TaskContext } from './context';
import { isGenerated, prepareUri } from './uris';

/**
 * Checks a task's inputs together, without touching any file, and returns them by declared name
 * with defaults filled in. Throws one `ParameterError` with every fault.
 */
export function checkInputs(definition: TaskDefinition, given: Readonly<Values>): Values {
  const parameters = definition.parameters.map((parameter) =>
    isGenerated(definition, parameter) ? { ...parameter, required: false } : parameter,
  );
  return checkValues(definition.name, parameters, given);
}

/** A task that can replace its outputs then does, unless its inputs say otherwise. */
export function withOverwrite(definition: TaskDefinition, given: Readonly<Values>): Values {
  const overwrite = findParameter(visibleParameters(definition, 'input'), 'overwrite');
  if (overwrite?.type !== 'BOOLEAN') return given;
  const isGiven = Object.keys(given).some((key) => findParameter([overwrite], key));
  return isGiven ? given : { ...given, overwrite: true };
}

/** Makes checked inputs ready for the routine. The result is by parameter. */
export async function prepareInputs(
  definition: TaskDefinition,
  checked: Values,
  context: TaskContext,
): Promise<Map<Parameter, unknown>> {
  const values = new Map(Object.entries(checked));
  const prepared = new Map<Parameter, unknown>();
  const faults: Fault[] = [];
  for (const input of definition.parameters.filter(({ direction }) => direction === 'input')) {
    const prepare = typeInfo(input.type).kind === 'uri' ? prepareUri : prepareValue;
    try {
      const value = await prepare(definition, input, values.get(input.name), context);
      if (value !== undefined) prepared.set(input, value);
    } catch (error) {
      // A class that refuses an object does not know whose it is.
      if (codeOf(error) !== 'bad-parameter') throw error;
      const message = `${input.name}: ${messageOf(error)}`;
      faults.push({ parameter: input.name, rule: 'type', message });
    }
  }
  if (faults.length > 0) throw new ParameterError(faults, definition.name);
  return prepared;
}

/** The routine's keywords. As in IDL, it may spell them in any letter case. */
export function toKeywords(inputs: ReadonlyMap<Parameter, unknown>): Values {
  return caselessRecord([...inputs].map(([input, value]) => [keywordOf(input), value]));
}

export function keywordOf({ keyword, name }: Parameter): string {
  return keyword ?? name;
}

/** A task in the ESE form gets and gives its objects as JSON text. */
export function travelsAsText({ form }: TaskDefinition, { type }: Parameter): boolean {
  return form === 'ese' && /^(JSON|GP|ENVI(?!(VIRTUALIZABLE)?URI))/.test(type);
}

function prepareValue(
  definition: TaskDefinition,
  input: Parameter,
  value: unknown,
  context: TaskContext,
): unknown {
  const { choiceList, choiceValues } = input;
  if (value === undefined) return undefined;
  if (travelsAsText(definition, input)) return stringifyJson(value);
  if (!choiceList || !choiceValues || input.advisory) {
    return hydrateObjects(value, input.type, context);
  }
  return mapElements(value, (label) => choiceValues[choiceList.indexOf(label)]);
}
