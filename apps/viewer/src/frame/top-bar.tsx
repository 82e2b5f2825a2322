import { colorMapNames, type ColorMapName } from '@gpr/render/browser';
import { Button, counted, FileButton, IconButton, ThemeButton, wordsOf } from '@web/ui';
import type { JSX } from 'preact';
import { takeFiles } from '../files/dropped';
import { openEntry, openNeighbour } from '../state/opening';
import { dialog, panel } from '../state/page';
import {
  changeDisplay,
  display,
  entries,
  history,
  opened,
  redoEdit,
  undoEdit,
} from '../state/store';

export function TopBar(): JSX.Element {
  return (
    <header class="top-bar row">
      <div class="row files">
        <span class="brand">gpr</span>
        {entries.value.length > 0 && <ProfileList />}
        <FileButton kind="quiet" icon="folder" multiple onFiles={takeFiles}>
          Open
        </FileButton>
      </div>
      {opened.value && <Undoing />}
      <FileWarnings />
      <span class="grow" />
      {opened.value && <Looks />}
      <ThemeButton />
      <IconButton icon="help" label="Keys" shortcut="?" onClick={() => (dialog.value = 'keys')} />
      {opened.value && (
        <Button kind="primary" icon="download" onClick={() => (dialog.value = 'export')}>
          Export
        </Button>
      )}
    </header>
  );
}

function ProfileList(): JSX.Element {
  const all = entries.value;
  const current = opened.value?.entry.key ?? '';
  const label = ({ name, path }: (typeof all)[number]): string =>
    all.filter((other) => other.name === name).length > 1 ? path : name;
  return (
    <>
      <select
        class="grow one-line"
        aria-label="Profile"
        value={current}
        onChange={({ currentTarget }) => {
          const chosen = all.find(({ key }) => key === currentTarget.value)!;
          // A file that cannot be opened leaves the one before on show.
          void openEntry(chosen).then(() => (currentTarget.value = opened.value?.entry.key ?? ''));
        }}
      >
        {!current && (
          <option value="" disabled>
            Choose a profile…
          </option>
        )}
        {all.map((entry) => (
          <option key={entry.key} value={entry.key}>
            {label(entry)}
          </option>
        ))}
      </select>
      {all.length > 1 && (
        <IconButton
          icon="right"
          label="Next profile"
          shortcut="]"
          onClick={() => openNeighbour(1)}
        />
      )}
    </>
  );
}

/** Stays for as long as its file is open, where a message would fade, or outlast the file. */
function FileWarnings(): JSX.Element | null {
  const { warnings = [] } = opened.value ?? {};
  if (warnings.length === 0) return null;
  return (
    <span class="file-warnings" role="status">
      <Button
        kind="quiet"
        icon="warning"
        title={warnings.join('\n')}
        onClick={() => (panel.value = 'File')}
      >
        {counted(warnings.length, 'warning')}
      </Button>
    </span>
  );
}

function Undoing(): JSX.Element {
  const { past, future } = history.value;
  return (
    <>
      <IconButton
        icon="undo"
        label="Undo"
        shortcut="Ctrl+Z"
        disabled={past.length === 0}
        onClick={undoEdit}
      />
      <IconButton
        icon="redo"
        label="Redo"
        shortcut="Ctrl+Shift+Z"
        disabled={future.length === 0}
        onClick={redoEdit}
      />
    </>
  );
}

function Looks(): JSX.Element {
  const { colorMap, contrast, compare } = display.value;
  return (
    <div class="row looks">
      <Button
        kind="quiet"
        icon="compare"
        title="Show the profile before and after the steps, side by side (B)"
        pressed={compare}
        onClick={() => changeDisplay({ compare: !compare })}
      >
        Before and after
      </Button>
      <label class="row">
        Contrast
        <input
          type="range"
          min={-4}
          max={6}
          step={0.25}
          value={Math.log2(contrast)}
          title="Double-click to reset"
          onInput={(event) => changeDisplay({ contrast: 2 ** event.currentTarget.valueAsNumber })}
          onDblClick={() => changeDisplay({ contrast: 1 })}
        />
      </label>
      <select
        aria-label="Colour map"
        value={colorMap}
        onChange={(event) => changeDisplay({ colorMap: event.currentTarget.value as ColorMapName })}
      >
        {colorMapNames.map((name) => (
          <option key={name} value={name}>
            {wordsOf(name).replace('-', ', ')}
          </option>
        ))}
      </select>
    </div>
  );
}
