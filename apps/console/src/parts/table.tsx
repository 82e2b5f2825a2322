import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';

export interface Column<Row> {
  title: string;
  cell: (row: Row) => ComponentChildren;
  /** `prose` takes the width that is left, and is cut short; `text` wraps. */
  kind?: 'number' | 'prose' | 'text' | 'actions';
  /** Makes the heading a button. */
  onSort?: () => void;
  sorted?: 'ascending' | 'descending';
}

interface TableProps<Row> {
  label: string;
  columns: readonly Column<Row>[];
  /** Undefined until they have come. */
  rows: readonly Row[] | undefined;
  keyOf: (row: Row) => string | number;
  /** Shown in place of rows, when there are none. */
  empty?: string;
  /** When it changes, the table scrolls back to its top. */
  page?: number;
}

/** A table that scrolls under its headings. */
export function Table<Row>(props: TableProps<Row>): JSX.Element {
  const { label, columns, rows, keyOf, empty, page } = props;
  const box = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    box.current?.scrollTo({ top: 0 });
  }, [page]);
  return (
    <div ref={box} class="table">
      <table aria-label={label}>
        <thead>
          <tr>
            {columns.map(({ title, kind, onSort, sorted }) => (
              <th key={title} scope="col" class={kind} aria-sort={sorted}>
                {onSort ? (
                  <button type="button" onClick={onSort}>
                    {title}
                  </button>
                ) : (
                  title
                )}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows?.map((row) => (
            <tr key={keyOf(row)}>
              {columns.map(({ title, kind, cell }) => (
                <td key={title} class={kind}>
                  {cell(row)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {rows?.length === 0 && <p class="empty">{empty}</p>}
    </div>
  );
}
