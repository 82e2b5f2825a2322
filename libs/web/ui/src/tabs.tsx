import type { JSX } from 'preact';

interface TabsProps<Name extends string> {
  label: string;
  names: readonly Name[];
  selected: Name;
  onSelect: (name: Name) => void;
}

const moves: Partial<Record<string, number>> = { ArrowLeft: -1, ArrowRight: 1 };

/** A row of tabs: one stop for the Tab key, with the arrow keys moving inside it. */
export function Tabs<Name extends string>(props: TabsProps<Name>): JSX.Element {
  const { label, names, selected, onSelect } = props;
  return (
    <div
      class="tabs"
      role="tablist"
      aria-label={label}
      onKeyDown={({ key, currentTarget }) => {
        const move = moves[key];
        if (move === undefined) return;
        const next = (names.indexOf(selected) + move + names.length) % names.length;
        onSelect(names[next]!);
        currentTarget.querySelectorAll('button')[next]?.focus();
      }}
    >
      {names.map((name) => (
        <button
          key={name}
          type="button"
          role="tab"
          aria-selected={name === selected}
          tabIndex={name === selected ? 0 : -1}
          onClick={() => onSelect(name)}
        >
          {name}
        </button>
      ))}
    </div>
  );
}
