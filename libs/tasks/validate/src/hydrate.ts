import { checkTyped } from './check-value';

/** Rebuilds a value of a built-in type from JSON. The inverse of `dehydrate`. */
export function hydrate(form: unknown, type: string): unknown {
  return checkTyped('The value', { type, dehydratedForm: form });
}
