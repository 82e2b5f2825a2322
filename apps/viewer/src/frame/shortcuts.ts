import { deleteSelectedAnchor, finishLine } from '../picks/line-tools';
import { chooseTool, tools } from '../picks/tools';
import { showWhole, zoom } from '../plot/navigation';
import { openNeighbour } from '../state/opening';
import { dialog } from '../state/page';
import { changeDisplay, display, redoEdit, result, undoEdit } from '../state/store';

const ZOOM = Math.SQRT2;
const TEXT_ENTRY = 'select, input:not([type=checkbox], [type=range], [type=color])';

const plainKeys: Partial<Record<string, () => void>> = {
  '+': () => zoom(ZOOM),
  '=': () => zoom(ZOOM),
  '-': () => zoom(1 / ZOOM),
  '.': () => zoom(ZOOM, 'down'),
  ',': () => zoom(1 / ZOOM, 'down'),
  '0': showWhole,
  '[': () => openNeighbour(-1),
  ']': () => openNeighbour(1),
  '?': () => (dialog.value = 'keys'),
  a: () => (dialog.value = 'add-step'),
  b: () => changeDisplay({ compare: !display.value.compare }),
  x: () => (dialog.value = 'export'),
  escape: finishLine,
  delete: deleteSelectedAnchor,
};

/** The keys that work anywhere on the page. Letters are left alone while text is being typed. */
export function onPageKey(event: KeyboardEvent): void {
  if (event.defaultPrevented || dialog.value || !result.value) return;
  const action = actionFor(event);
  if (!action) return;
  event.preventDefault();
  action();
}

function actionFor(event: KeyboardEvent): (() => void) | undefined {
  const key = event.key.toLowerCase();
  // AltGr, which some layouts need for brackets, is reported as Ctrl and Alt together.
  if ((event.ctrlKey && !event.altKey) || event.metaKey) {
    if (key === 'z') return event.shiftKey ? redoEdit : undoEdit;
    return key === 'y' ? redoEdit : undefined;
  }
  if (event.target instanceof Element && event.target.matches(TEXT_ENTRY)) return undefined;
  const tool = tools.find(({ shortcut }) => shortcut.toLowerCase() === key);
  if (!tool || event.altKey) return plainKeys[key];
  return () => {
    chooseTool(tool);
    document.querySelector<HTMLElement>('[role=application]')?.focus();
  };
}
