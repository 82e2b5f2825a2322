import { Icon } from '@web/ui';
import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { linkTo } from '../frame/place';
import { FilterBox } from '../parts/controls';
import { parentOf, passesFilter } from '../parts/names';
import { catalog, entriesIn, tasksIn, type Entry } from './catalog';

interface Row {
  entry: Entry;
  level: number;
  /** Undefined if there is nothing to open. */
  isOpen?: boolean;
}

/** The catalog, worked with the keys of any tree: the arrows, Home, End and Enter. */
export function CatalogTree({ selected }: { selected?: string }): JSX.Element {
  const tree = useRef<HTMLDivElement>(null);
  const [filter, setFilter] = useState('');
  const [toggled, setToggled] = useState<ReadonlyMap<string, boolean>>(new Map());
  const leadsToSelected = (path: string): boolean => `${selected ?? ''}/`.startsWith(`${path}/`);
  useEffect(() => {
    setToggled((old) => new Map([...old].filter(([path]) => !leadsToSelected(path))));
    tree.current?.querySelector('[aria-selected=true]')?.scrollIntoView({ block: 'nearest' });
  }, [selected]);

  function rowsOf(entry: Entry, level: number): Row[] {
    if (!entriesIn(entry).some(({ path }) => passesFilter(path, filter))) return [];
    if (entry.children.length === 0) return [{ entry, level }];
    const isOpen =
      filter !== '' || (toggled.get(entry.path) ?? (level === 1 || leadsToSelected(entry.path)));
    const below = isOpen ? entry.children.flatMap((child) => rowsOf(child, level + 1)) : [];
    return [{ entry, level, isOpen }, ...below];
  }
  const rows = catalog.value ? rowsOf(catalog.value, 1) : [];
  const indexOf = (path?: string): number => rows.findIndex(({ entry }) => entry.path === path);
  const toggle = ({ entry, isOpen }: Row): void =>
    setToggled(new Map(toggled).set(entry.path, !isOpen));

  function onKey(event: KeyboardEvent, row: Row, index: number): void {
    const focus = (at: number): void => tree.current?.querySelectorAll('a')[at]?.focus();
    const actions: Partial<Record<string, () => void>> = {
      ArrowDown: () => focus(index + 1),
      ArrowUp: () => focus(index - 1),
      ArrowRight: () => (row.isOpen === false ? toggle(row) : focus(index + Number(row.isOpen))),
      ArrowLeft: () => (row.isOpen ? toggle(row) : focus(indexOf(parentOf(row.entry.path)))),
      Home: () => focus(0),
      End: () => focus(rows.length - 1),
    };
    const action = event.altKey ? undefined : actions[event.key];
    if (action) event.preventDefault();
    action?.();
  }

  const tabStop = Math.max(0, indexOf(selected));
  return (
    <aside class="stack">
      <FilterBox label="Filter by name" value={filter} onChange={setFilter} />
      <div ref={tree} class="tree" role="tree" aria-label="Catalog">
        {rows.map((row, index) => {
          const { entry, level, isOpen } = row;
          return (
            <div key={entry.path} class="row" role="none" style={{ '--level': level }}>
              <span class="twisty" onClick={() => toggle(row)}>
                {isOpen !== undefined && <Icon name={isOpen ? 'down' : 'right'} />}
              </span>
              <a
                class="row grow"
                role="treeitem"
                href={linkTo({ tab: 'Tasks', path: entry.path })}
                aria-level={level}
                aria-expanded={isOpen}
                aria-selected={entry.path === selected}
                tabIndex={index === tabStop ? 0 : -1}
                onKeyDown={(event) => onKey(event, row, index)}
              >
                {entry.kind !== 'task' && <Icon name={entry.kind} />}
                <span class="grow one-line">{entry.name || 'Catalog'}</span>
                {entry.kind !== 'task' && (
                  <span class="hint" aria-hidden="true">
                    {tasksIn(entry).length}
                  </span>
                )}
              </a>
            </div>
          );
        })}
      </div>
      {catalog.value && rows.length === 0 && <p class="empty">Nothing matches.</p>}
    </aside>
  );
}
