import { InvalidArgumentError, Option } from 'commander';

/** Reads a flag's value as a finite number. Its range is for the library to check. */
export function numberArgument(text: string): number {
  const value = text.trim() === '' ? NaN : Number(text);
  if (Number.isFinite(value)) return value;
  throw new InvalidArgumentError('Give a number, with a decimal point and no unit.');
}

export function numberOption(flags: string, description: string): Option {
  return new Option(flags, description).argParser(numberArgument);
}

/** A flag that collects pairs of numbers, such as `120:45.5`, as objects with these two keys. */
export function pairsOption(flags: string, description: string, keys: [string, string]): Option {
  return new Option(flags, description).argParser((text, earlier: object[] | undefined) => {
    const parts = text.split(':');
    if (parts.length !== 2) {
      throw new InvalidArgumentError('Give two numbers with a colon between them, such as 120:45.');
    }
    return [
      ...(earlier ?? []),
      Object.fromEntries(keys.map((key, at) => [key, numberArgument(parts[at]!)])),
    ];
  });
}
