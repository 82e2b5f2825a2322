import {
  enviLayout,
  enviList,
  formatEnviHeader,
  parseEnviHeader,
  type EnviValue,
} from '@envi/header';

export type Input =
  | { read: string; asList?: string }
  | { layoutOf: string }
  | { write: Record<string, EnviValue | undefined> };

export function run(input: Input): unknown {
  if ('write' in input) return formatEnviHeader(input.write);
  if ('layoutOf' in input) return enviLayout(parseEnviHeader(input.layoutOf));
  const fields = parseEnviHeader(input.read);
  return input.asList ? enviList(fields.get(input.asList)) : Object.fromEntries(fields);
}
