import {
  caselessRecord,
  checkValue,
  dehydrate,
  dehydrateObjects,
  findParameter,
  hydrateObjects,
  isRecord,
  ParameterError,
  parseValue,
  sameName,
  typeInfo,
  type Parameter,
} from '@tasks/validate';
import { visibleParameters, type TaskDefinition, type Values } from '../definition';
import { TaskError } from '../errors';
import { stampOf } from '../file-stamp';
import type { TaskContext } from './context';
import { keywordOf, travelsAsText } from './inputs';
import { IN_MEMORY } from './uris';

/** Where an output is to be written, and what was there before the routine ran. */
interface Destination {
  path: string;
  before: string | undefined;
}

export type Destinations = ReadonlyMap<Parameter, readonly Destination[]>;

export function findDestinations(
  definition: TaskDefinition,
  inputs: ReadonlyMap<Parameter, unknown>,
): Destinations {
  return new Map(
    definition.parameters.map((output) => {
      const input = findParameter(definition.parameters, output.uriParam ?? '');
      const uris = [input && inputs.get(input)].flat();
      const paths = uris.filter(
        (uri): uri is string => typeof uri === 'string' && uri !== IN_MEMORY,
      );
      return [output, paths.map((path) => ({ path, before: stampOf(path) }))];
    }),
  );
}

/**
 * A routine may return its outputs by keyword, return its only output as it is, or set them on its
 * keywords as an IDL procedure does.
 */
export function gatherOutputs(
  definition: TaskDefinition,
  returned: unknown,
  keywords: Values,
): Values {
  if (returned === undefined) return keywords;
  const outputs = visibleParameters(definition, 'output');
  const [only] = outputs.length === 1 ? outputs : [];
  if (only) {
    const holdsRecords = ['hash', 'json', 'class', 'complex'].includes(typeInfo(only.type).kind);
    const isWrapped =
      isRecord(returned) &&
      (!holdsRecords ||
        Object.keys(returned).length === 0 ||
        Object.keys(returned).some((key) => sameName(key, keywordOf(only))));
    if (!isWrapped) return { [keywordOf(only)]: returned };
  }
  return isRecord(returned) ? returned : keywords;
}

/** Checks what a routine gave against its declaration. The result is by declared name. */
export async function acceptOutputs(
  definition: TaskDefinition,
  given: Values,
  destinations: Destinations,
  context: TaskContext,
): Promise<Values> {
  const byKeyword = caselessRecord(Object.entries(given));
  const accepted: [string, unknown][] = [];
  const faults: string[] = [];
  for (const output of visibleParameters(definition, 'output')) {
    const places = destinations.get(output) ?? [];
    const keyword = Object.keys(byKeyword).find((key) => sameName(key, keywordOf(output)));
    const stated = keyword === undefined ? undefined : byKeyword[keyword];
    const value = stated === null && output.allowNull ? null : (stated ?? written(output, places));
    if (value === undefined) {
      if (output.required)
        faults.push(`The routine did not set the required output ${output.name}.`);
      continue;
    }
    try {
      accepted.push([output.name, await acceptOutput(definition, output, value, places, context)]);
    } catch (error) {
      if (!(error instanceof ParameterError)) throw error;
      faults.push(`The output ${error.message}`);
    }
  }
  if (faults.length > 0)
    throw new TaskError('task-failed', `${definition.name}: ${faults.join(' ')}`);
  return Object.fromEntries(accepted);
}

/** Outputs as data that is ready for `stringifyJson`, by declared name. */
export async function dehydrateOutputs(
  definition: TaskDefinition,
  outputs: Values,
  context: TaskContext,
): Promise<Values> {
  const entries: [string, unknown][] = [];
  for (const { name, type, allowNull } of visibleParameters(definition, 'output')) {
    if (!Object.hasOwn(outputs, name)) continue;
    const value = await dehydrateObjects(outputs[name], type, context);
    entries.push([name, allowNull && Number.isNaN(value) ? null : dehydrate(value, type)]);
  }
  return Object.fromEntries(entries);
}

async function acceptOutput(
  definition: TaskDefinition,
  output: Parameter,
  value: unknown,
  places: readonly Destination[],
  context: TaskContext,
): Promise<unknown> {
  if (travelsAsText(definition, output)) {
    return typeof value === 'string' ? parseValue({ ...output, type: 'JSON' }, value) : value;
  }
  const live = await hydrateObjects(checkValue(output, value), output.type, context);
  const { element, isArray } = typeInfo(output.type);
  const save = context.classes.get(element)?.save;
  if (!save || places.length === 0) return live;
  const saved: unknown[] = [];
  for (const [i, item] of (isArray ? (live as unknown[]) : [live]).entries()) {
    const place = places[i];
    saved.push(place && !wasWritten(place) ? await save(item, place.path, context) : item);
  }
  return isArray ? saved : saved[0];
}

/** A routine that wrote an output's file need not also return it. */
function written(output: Parameter, places: readonly Destination[]): unknown {
  if (places.length === 0 || !places.every(wasWritten)) return undefined;
  return typeInfo(output.type).isArray ? places.map(({ path }) => path) : places[0]!.path;
}

function wasWritten({ path, before }: Destination): boolean {
  return stampOf(path) !== before;
}
