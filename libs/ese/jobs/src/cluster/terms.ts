import { createHash } from 'node:crypto';
import type { Terms } from './messages';

/** Lets a node show, in every beat, that the master is still the one that it joined. */
export function digestOf(terms: Terms): string {
  return createHash('sha256').update(JSON.stringify(terms)).digest('base64url');
}
