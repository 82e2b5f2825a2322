import { messageOf, Notice } from '@web/ui';
import type { JSX } from 'preact';

/** Shows what was thrown, if anything was, and unless the user only called something off. */
export function Trouble({ error }: { error: unknown }): JSX.Element | null {
  if (error === undefined || (error instanceof Error && error.name === 'AbortError')) return null;
  return <Notice tone="error">{messageOf(error)}</Notice>;
}
