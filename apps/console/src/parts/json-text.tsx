import { stringifyJson } from '@tasks/validate';
import { counted } from '@web/ui';
import type { JSX } from 'preact';

/** A result can be 16 MB, which a browser would take many seconds to lay out. */
const MOST_CHARACTERS = 100_000;

export function shortened(text: string, most = MOST_CHARACTERS): string {
  if (text.length <= most) return text;
  return `${text.slice(0, most)}… and ${counted(text.length - most, 'more character')}`;
}

export function JsonText({ label, value }: { label: string; value: unknown }): JSX.Element {
  return (
    <pre class="json" role="region" aria-label={label} tabIndex={0}>
      {shortened(stringifyJson(value, 2))}
    </pre>
  );
}
