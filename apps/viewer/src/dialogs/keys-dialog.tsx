import { Dialog } from '@web/ui';
import type { JSX } from 'preact';
import { tools } from '../picks/tools';
import { closeDialog } from '../state/page';

const sections = {
  Anywhere: {
    ...Object.fromEntries(tools.map(({ label, shortcut }) => [`${label} tool`, [shortcut]])),
    'Zoom in, out, show it all': ['+', '−', '0'],
    'Zoom in or out in time only': ['.', ','],
    'Before and after': ['B'],
    'Add a step': ['A'],
    Export: ['X'],
    'Previous or next profile': ['[', ']'],
    'Undo, redo': ['Ctrl+Z', 'Ctrl+Shift+Z'],
  },
  'On the radargram': {
    'Move the cursor': ['Arrows'],
    'By one trace or sample': ['Alt+Arrows'],
    Pan: ['Shift+Arrows'],
    'Pan by a screen': ['PgUp', 'PgDn'],
    'First or last trace': ['Home', 'End'],
    'Add or choose a point': ['Enter'],
    'Start or end a drag': ['Space'],
    'Remove the chosen point': ['Delete'],
    'End the line': ['Esc'],
  },
};

export function KeysDialog(): JSX.Element {
  return (
    <Dialog title="Keys" wide onClose={closeDialog}>
      <div class="columns">
        {Object.entries(sections).map(([title, rows]) => (
          <section key={title} class="stack">
            <h3>{title}</h3>
            {Object.entries(rows).map(([action, keys]) => (
              <p key={action} class="row">
                <span class="grow">{action}</span>
                {keys.map((key) => (
                  <kbd key={key}>{key}</kbd>
                ))}
              </p>
            ))}
          </section>
        ))}
      </div>
    </Dialog>
  );
}
