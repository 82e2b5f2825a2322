import { typeInfo } from '@tasks/validate';

/** What decides whether two types match: all numbers are one family, and URIs are strings. */
export function familyOf(type: string): string {
  const { element, kind } = typeInfo(type);
  if (kind === 'integer' || kind === 'float' || kind === 'complex') return 'NUMBER';
  return kind === 'uri' ? 'STRING' : element;
}

/** Whether a value of one type may feed a port of another. */
export function fits(source: string, target: string): boolean {
  const [from, to] = [typeInfo(source), typeInfo(target)];
  // PRIMITIVE and JSON hold plain data of any type and shape, which only the run can check.
  if (from.kind === 'json' || to.kind === 'json') {
    return from.kind !== 'class' && to.kind !== 'class';
  }
  return familyOf(source) === familyOf(target) && (to.isArray || !from.isArray);
}
