import { mapMembers } from './data';

/** Replaces each member whose dotted path ends in one of `paths`, where `*` is any one key. */
export function hideVolatile(value: unknown, paths: readonly string[], at: string[] = []): unknown {
  const isHere = (path: string): boolean =>
    path
      .split('.')
      .every((key, i, { length }) => key === '*' || key === at[at.length - length + i]);
  // The first key is the outcome's own: `result` or `error`.
  if (at.length > 1 && value !== undefined && paths.some(isHere)) return '<masked>';
  return mapMembers(value, (member, key) => hideVolatile(member, paths, [...at, String(key)]));
}
