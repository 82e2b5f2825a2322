import { Button, showError, showMessage, type IconName } from '@web/ui';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { becomeAdmin } from '../server/admin';
import { changeCatalog, type Entry } from './catalog';
import {
  DeleteDialog,
  FolderDialog,
  MoveDialog,
  ServiceDialog,
  UploadDialog,
} from './catalog-dialogs';

type Operation = [label: string, icon: IconName, dialog: JSX.Element];

/** A button for each change that an entry allows. */
export function CatalogActions({ entry }: { entry: Entry }): JSX.Element {
  const [opened, setOpened] = useState<string>();
  const operations = operationsOn(entry, () => setOpened(undefined));
  return (
    <div class="row">
      {operations.map(([label, icon]) => (
        <Button
          key={label}
          icon={icon}
          onClick={() => void becomeAdmin().then(() => setOpened(label), showError)}
        >
          {label}
        </Button>
      ))}
      {entry.path === '' && (
        <Button
          icon="refresh"
          title="Read the task path again"
          onClick={() => void reload().catch(showError)}
        >
          Reload tasks
        </Button>
      )}
      {operations.find(([label]) => label === opened)?.[2]}
    </div>
  );
}

function operationsOn(entry: Entry, onClose: () => void): Operation[] {
  const deletion: Operation = ['Delete', 'trash', <DeleteDialog entry={entry} onClose={onClose} />];
  switch (entry.kind) {
    case 'folder': {
      const additions: Operation[] = [
        ['New folder', 'add', <FolderDialog parent={entry.path} onClose={onClose} />],
        ['New service', 'add', <ServiceDialog parent={entry.path} onClose={onClose} />],
      ];
      const rename: Operation = ['Rename', 'edit', <FolderDialog old={entry} onClose={onClose} />];
      return entry.path === '' ? additions : [...additions, rename, deletion];
    }
    case 'service': {
      const upload: Operation = [
        'Upload task',
        'upload',
        <UploadDialog service={entry} onClose={onClose} />,
      ];
      const edit: Operation = ['Edit', 'edit', <ServiceDialog old={entry} onClose={onClose} />];
      return entry.supplied ? [upload] : [upload, edit, deletion];
    }
    case 'task': {
      const move: Operation = ['Move', 'move', <MoveDialog task={entry} onClose={onClose} />];
      return entry.uploaded ? [move, deletion] : [move];
    }
  }
}

async function reload(): Promise<void> {
  await changeCatalog('catalog/reload', { method: 'POST' }, '');
  showMessage(
    'The tasks were read again. The Logs tab names any file that was left out.',
    'success',
  );
}
