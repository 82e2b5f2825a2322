import { signal } from '@preact/signals';
import { browserStorage, Icon } from '@web/ui';
import type { JSX } from 'preact';
import { Checkbox } from '../parts/controls';
import { jobColumns, type JobColumn } from './job-columns';

const STORAGE_KEY = 'gpr-console-hidden-columns-v1';
const storage = browserStorage('localStorage');
const hidden = signal((storage?.getItem(STORAGE_KEY) ?? 'service,node').split(','));

export function chosenColumns(): JobColumn[] {
  return Object.entries(jobColumns)
    .filter(([name]) => !hidden.value.includes(name))
    .map(([, column]) => column);
}

/** A menu of the job list's columns. The browser remembers the choice. */
export function ColumnPicker(): JSX.Element {
  function show(name: string, isShown: boolean): void {
    const others = hidden.value.filter((other) => other !== name);
    hidden.value = isShown ? others : [...others, name];
    storage?.setItem(STORAGE_KEY, hidden.value.join());
  }
  return (
    <>
      <button type="button" class="button" popovertarget="columns">
        <Icon name="columns" /> Columns
      </button>
      <div id="columns" class="menu card" popover="auto" role="group" aria-label="Columns">
        {Object.entries(jobColumns).map(([name, { title }]) => (
          <Checkbox
            key={name}
            label={title}
            value={!hidden.value.includes(name)}
            onChange={(isShown) => show(name, isShown)}
          />
        ))}
      </div>
    </>
  );
}
