import type { JSX } from 'preact';

/** A row of headline numbers. */
export function Totals({ totals }: { totals: Record<string, string> }): JSX.Element {
  return (
    <dl class="totals">
      {Object.entries(totals).map(([name, value]) => (
        <div key={name} class="card">
          <dt>{name}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}
