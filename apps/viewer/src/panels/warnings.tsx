import { Notice } from '@web/ui';
import type { JSX } from 'preact';

export function Warnings({ of = [] }: { of: readonly string[] | undefined }): JSX.Element {
  return (
    <>
      {of.map((warning) => (
        <Notice key={warning} tone="warning">
          {warning}
        </Notice>
      ))}
    </>
  );
}
