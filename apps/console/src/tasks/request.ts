import { parseValue, stringifyJson, typeInfo, type Parameter } from '@tasks/validate';

/** Inputs by name. One that is not set is absent. */
export type Values = Readonly<Record<string, unknown>>;

/** What a new form holds: the defaults, and `false` for a box that must be either ticked or not. */
export function initialValues(parameters: readonly Parameter[]): Values {
  const entries = inputsOf(parameters).map((input) => {
    const { kind, isArray } = typeInfo(input.type);
    const isBox = input.required && kind === 'boolean' && !isArray;
    return [input.name, input.default ?? (isBox ? false : undefined)] as const;
  });
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

/** What to send. The server applies a default itself, unless it is one that only drives forms. */
export function inputsToSend(parameters: readonly Parameter[], values: Values): Values {
  const entries = inputsOf(parameters).flatMap(({ name, advisory, default: fallback }) => {
    const value = values[name] ?? fallback ?? undefined;
    return value === undefined || (value === fallback && !advisory) ? [] : [[name, value] as const];
  });
  return Object.fromEntries(entries);
}

export function missingInputs(parameters: readonly Parameter[], values: Values): Parameter[] {
  return inputsOf(parameters).filter(
    ({ name, required, default: fallback }) => required && (values[name] ?? fallback) === undefined,
  );
}

/** The query that the server reads as these very inputs. Text is quoted only where it must be. */
export function queryOf(parameters: readonly Parameter[], inputs: Values): string {
  const pairs = inputsOf(parameters)
    .filter(({ name }) => Object.hasOwn(inputs, name))
    .map((input) => {
      const value = inputs[input.name];
      const isPlain = typeof value === 'string' && parseValue(input, value) === value;
      return [input.name, isPlain ? value : stringifyJson(value)];
    });
  return new URLSearchParams(pairs).toString();
}

function inputsOf(parameters: readonly Parameter[]): Parameter[] {
  return parameters.filter(({ direction }) => direction === 'input');
}
