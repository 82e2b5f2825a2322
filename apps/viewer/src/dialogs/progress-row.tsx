import { Button } from '@web/ui';
import type { JSX } from 'preact';

export function ProgressRow({
  share,
  onCancel,
}: {
  share: number;
  onCancel: () => void;
}): JSX.Element {
  return (
    <div class="row">
      <progress class="grow" aria-label="Progress" value={share} />
      <Button onClick={onCancel}>Cancel</Button>
    </div>
  );
}
