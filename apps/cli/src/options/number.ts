import { InvalidArgumentError } from 'commander';

/** Reads a flag's value as a finite number. Its range is for the library to check. */
export function numberArgument(text: string): number {
  const value = text.trim() === '' ? NaN : Number(text);
  if (Number.isFinite(value)) return value;
  throw new InvalidArgumentError('Give a number, with a decimal point and no unit.');
}
