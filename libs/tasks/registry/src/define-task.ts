import type { Complex, Parameter } from '@tasks/validate';
import type { Routine, TaskDefinition } from './definition';
import type { TaskContext } from './running/context';
import { KeyReader } from './task-file/key-reader';
import { readDefinition } from './task-file/read-definition';

/** The TypeScript type of each task type. Add your own classes by declaration merging. */
export interface TaskTypes {
  BYTE: number;
  INT: number;
  UINT: number;
  LONG: number;
  ULONG: number;
  LONG64: bigint;
  ULONG64: bigint;
  FLOAT: number;
  DOUBLE: number;
  COMPLEX: Complex;
  DCOMPLEX: Complex;
  STRING: string;
  ENVIURI: string;
  ENVIVIRTUALIZABLEURI: string;
  BOOLEAN: boolean;
  LIST: unknown[];
  HASH: Record<string, unknown>;
  ORDEREDHASH: Record<string, unknown>;
  DICTIONARY: Record<string, unknown>;
}

/** A parameter without its name and direction. An array's `dimensions` default to `['*']`. */
export type ParameterSpec = Pick<Parameter, 'type'> &
  Partial<Omit<Parameter, 'name' | 'direction' | 'advisory' | 'declaredType' | 'extra'>>;
type Specs = Record<string, ParameterSpec>;

type Named<Type> = Type extends keyof TaskTypes ? TaskTypes[Type] : unknown;
type Element<Spec, Type> = Spec extends { choiceList: readonly (infer Choice extends string)[] }
  ? Choice
  : Named<Type> | (Spec extends { allowPercent: true } ? `${number}%` : never);
type Nest<Item, Dimensions> = Dimensions extends readonly [unknown, unknown, ...unknown[]]
  ? (Item | Nest<Item, Dimensions>)[]
  : Item[];
type ValueOf<Spec extends ParameterSpec> =
  Uppercase<Spec['type']> extends `${infer Type}ARRAY`
    ? Nest<Element<Spec, Type>, Spec['dimensions']>
    : Element<Spec, Uppercase<Spec['type']>>;

/** The values of some parameters, of which those that match `Certain` are always there. */
type ValuesOf<Of extends Specs, Certain> = {
  -readonly [Name in keyof Of as Of[Name] extends Certain ? Name : never]: ValueOf<Of[Name]>;
} & {
  -readonly [Name in keyof Of as Of[Name] extends Certain ? never : Name]?: ValueOf<Of[Name]>;
};

/** What a routine gets: required inputs and those with a default are always there. */
export type InputsOf<Of extends Specs> = ValuesOf<Of, { required: true } | { default: unknown }>;
export type OutputsOf<Of extends Specs> = ValuesOf<Of, { required: true }>;

/** A routine may return an array that is read-only, or a typed array. */
type Returned<Values> = {
  [Name in keyof Values]: NonNullable<Values[Name]> extends (infer Item)[]
    ? Values[Name] | ArrayLike<Item>
    : Values[Name];
};

export interface TaskSpec<Inputs extends Specs, Outputs extends Specs> extends Partial<
  Pick<
    TaskDefinition,
    | 'displayName'
    | 'description'
    | 'revision'
    | 'tags'
    | 'routine'
    | 'repeatable'
    | 'abortable'
    | 'executionType'
    | 'taskReset'
  >
> {
  name: string;
  inputs?: Inputs;
  outputs?: Outputs;
  run: (
    inputs: NoInfer<InputsOf<Inputs>>,
    context: TaskContext,
  ) => NoInfer<Returned<OutputsOf<Outputs>>> | Promise<NoInfer<Returned<OutputsOf<Outputs>>>>;
}

/** A definition that remembers its outputs' types, for `registry.run`. */
export interface TypedTask<Outputs> extends TaskDefinition {
  /** Never set: it only carries the type. */
  readonly outputTypes?: Outputs;
}

/**
 * Declares a task in code. The types of `run`'s inputs and outputs follow from the declaration.
 *
 * @example
 * export default defineTask({
 *   name: 'double',
 *   inputs: { value: { type: 'DOUBLE', required: true } },
 *   outputs: { result: { type: 'DOUBLE', required: true } },
 *   run: ({ value }) => ({ result: 2 * value }),
 * });
 */
export function defineTask<const Inputs extends Specs, const Outputs extends Specs>({
  inputs,
  outputs,
  run,
  ...about
}: TaskSpec<Inputs, Outputs>): TypedTask<OutputsOf<Outputs>> {
  const parameters = [...listed(inputs, 'input'), ...listed(outputs, 'output')];
  const keys = new KeyReader({ ...about, parameters }, `defineTask(${about.name})`);
  // JavaScript callers have no compiler to tell them.
  if (keys.any('name') === undefined) keys.missing('name');
  if (typeof run !== 'function') keys.wrong('run', 'a function', run);
  return { ...readDefinition(keys, 'code'), run: run as Routine };
}

/** As `defineTask`, for the toolkit's own. Checking them on every start would slow it; a test does. */
export function defineBuiltInTask<const Inputs extends Specs, const Outputs extends Specs>({
  inputs,
  outputs,
  run,
  ...about
}: TaskSpec<Inputs, Outputs> & { displayName: string; description: string }): TaskDefinition {
  const complete = (stated: ReturnType<typeof listed>[number]): Parameter => ({
    required: false,
    ...(stated.type.endsWith('ARRAY') && { dimensions: ['*'] }),
    ...stated,
  });
  return {
    ...{ revision: '1.0.0', tags: [], repeatable: false, ...about },
    form: 'code',
    parameters: [...listed(inputs, 'input'), ...listed(outputs, 'output')].map(complete),
    run: run as Routine,
  };
}

function listed(
  specs: Specs | undefined,
  direction: Parameter['direction'],
): (ParameterSpec & Pick<Parameter, 'name' | 'direction'>)[] {
  return Object.entries(specs ?? {}).map(([name, spec]) => ({ ...spec, name, direction }));
}

/** True for a definition, and false for the JSON of a task file. */
export function isDefinition(value: unknown): value is TaskDefinition {
  if (typeof value !== 'object' || value === null) return false;
  return 'form' in value && 'repeatable' in value && 'parameters' in value;
}
