import { steps } from '@gpr/filters';
import { Dialog, wordsOf } from '@web/ui';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { closeDialog, panel } from '../state/page';
import { addStep } from '../state/recipe';

export function AddStepDialog(): JSX.Element {
  const [search, setSearch] = useState('');
  const has = (text: string): boolean => plain(text).includes(plain(search));
  const found = [
    ...steps.filter(({ name }) => has(name)),
    ...steps.filter(({ name, summary }) => !has(name) && has(summary)),
  ];

  function choose(name: string | undefined): void {
    if (name === undefined) return;
    closeDialog();
    panel.value = 'Filter';
    void addStep(name);
  }

  return (
    <Dialog title="Add a step" wide onClose={closeDialog}>
      <form
        class="stack"
        onSubmit={(event) => {
          event.preventDefault();
          choose(found[0]?.name);
        }}
      >
        <input
          aria-label="Search"
          placeholder="Search, then Enter"
          value={search}
          onInput={(event) => setSearch(event.currentTarget.value)}
        />
      </form>
      <div class="choices step-choices">
        {found.map(({ name, summary }) => (
          <button key={name} type="button" onClick={() => choose(name)}>
            <strong>{wordsOf(name)}</strong>
            <span class="hint">{summary}</span>
          </button>
        ))}
        {found.length === 0 && <p class="hint">No step matches.</p>}
      </div>
    </Dialog>
  );
}

function plain(text: string): string {
  return text.toLowerCase().replace(/[\s_-]/g, '');
}
