import { IconButton } from '@web/ui';
import type { JSX } from 'preact';
import { formatCount } from './formats';

/** A list costs what one page of it does, however long it is. */
export const PAGE_ROWS = 100;

interface PagerProps {
  offset: number;
  total: number;
  onMove: (offset: number) => void;
}

export function lastOffset(total: number): number {
  return Math.max(0, Math.ceil(total / PAGE_ROWS) - 1) * PAGE_ROWS;
}

export function Pager({ offset, total, onMove }: PagerProps): JSX.Element | null {
  if (total === 0) return null;
  const last = lastOffset(total);
  const moves = [
    { icon: 'first', label: 'First page', to: 0 },
    { icon: 'left', label: 'Previous page', to: Math.max(0, offset - PAGE_ROWS) },
    { icon: 'right', label: 'Next page', to: Math.min(last, offset + PAGE_ROWS) },
    { icon: 'last', label: 'Last page', to: last },
  ] as const;
  return (
    <nav class="pager row" aria-label="Pages">
      <span>
        {formatCount(offset + 1)}–{formatCount(Math.min(offset + PAGE_ROWS, total))} of{' '}
        {formatCount(total)}
      </span>
      {moves.map(({ to, ...button }) => (
        <IconButton
          key={button.icon}
          {...button}
          disabled={to === offset}
          onClick={() => onMove(to)}
        />
      ))}
    </nav>
  );
}
