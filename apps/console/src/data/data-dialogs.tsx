import type { FileEntry } from '@ese/types';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { goTo } from '../frame/place';
import { TextField } from '../parts/controls';
import { FormDialog } from '../parts/form-dialog';
import { joinPath } from '../parts/names';
import { requestJson } from '../server/request';

interface Closable {
  onClose: (changed: boolean) => void;
}

export function DeleteDialog({
  name,
  path,
  isFolder,
  onClose,
}: FileEntry & Closable & { path: string }): JSX.Element {
  return (
    <FormDialog
      title={`Delete ${name}?`}
      verb="Delete"
      destroys
      action={() => requestJson(path, { method: 'DELETE' })}
      onClose={onClose}
    >
      <p>
        {isFolder ? 'The folder and all that is in it' : 'The file'} will be deleted. This cannot be
        undone.
      </p>
    </FormDialog>
  );
}

export function NewFolderDialog({ parent, onClose }: Closable & { parent: string }): JSX.Element {
  const [name, setName] = useState('');
  function open(): Promise<void> {
    if (/^\s*(\.|$)|[\\/]/.test(name)) {
      return Promise.reject(
        new Error('A name cannot be empty, start with a dot, or hold a slash.'),
      );
    }
    goTo({ tab: 'Data', path: joinPath(parent, name.trim()) });
    return Promise.resolve();
  }
  return (
    <FormDialog title="New folder" verb="Open" action={open} onClose={onClose}>
      <TextField label="Name" required value={name} onChange={setName} />
      <p class="hint">The server makes the folder when you upload its first file.</p>
    </FormDialog>
  );
}
