import type { AdminService } from '@ese/server';
import { Choice, counted, Field } from '@web/ui';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Checkbox, TextField } from '../parts/controls';
import { FormDialog } from '../parts/form-dialog';
import { joinPath, parentOf } from '../parts/names';
import { encodePath } from '../server/addresses';
import {
  catalog,
  changeCatalog,
  entriesIn,
  tasksIn,
  uploadTask,
  type Entry,
  type FolderEntry,
  type ServiceEntry,
  type TaskEntry,
} from './catalog';

interface Closable {
  onClose: () => void;
}

/** For a dialog that makes an entry in `parent`, or changes an `old` one. */
interface Naming<Old> extends Closable {
  parent?: string;
  old?: Old;
}

export function FolderDialog({ onClose, ...target }: Naming<FolderEntry>): JSX.Element {
  const { old } = target;
  const [name, setName] = useState(old?.name ?? '');
  return (
    <FormDialog
      title={old ? `Rename ${old.path}` : 'New folder'}
      verb={old ? 'Rename' : 'Create'}
      action={() => save('folder', target, { name })}
      onClose={onClose}
    >
      <TextField label="Name" required value={name} onChange={setName} />
      {old && <p class="hint">The URLs of the tasks in it will change.</p>}
    </FormDialog>
  );
}

export function ServiceDialog({ onClose, ...target }: Naming<ServiceEntry>): JSX.Element {
  const { old } = target;
  const [name, setName] = useState(old?.name ?? '');
  const [description, setDescription] = useState(old?.description ?? '');
  const [executionType, setExecutionType] = useState<AdminService['executionType']>('asynchronous');
  return (
    <FormDialog
      title={old ? `Edit ${old.path}` : 'New service'}
      verb={old ? 'Save' : 'Create'}
      action={() => save('service', target, { name, description, ...(!old && { executionType }) })}
      onClose={onClose}
    >
      <TextField label="Name" required value={name} onChange={setName} />
      <TextField label="Description" value={description} onChange={setDescription} />
      {!old && (
        <Choice
          label="Execution type"
          value={executionType}
          options={{
            asynchronous: 'Asynchronous: clients follow a job',
            synchronous: 'Synchronous: clients wait for the result',
          }}
          onChange={setExecutionType}
        />
      )}
    </FormDialog>
  );
}

export function DeleteDialog({ entry, onClose }: Closable & { entry: Entry }): JSX.Element {
  const uploads = tasksIn(entry).filter(({ uploaded }) => uploaded).length;
  return (
    <FormDialog
      title={`Delete ${entry.path}?`}
      verb="Delete"
      destroys
      action={() => changeCatalog(routeOf(entry), { method: 'DELETE' }, parentOf(entry.path))}
      onClose={onClose}
    >
      <p>
        {entry.kind === 'task'
          ? 'The task and its files will be deleted.'
          : `The ${entry.kind} will be deleted, with the files of ${counted(uploads, 'uploaded task')}.`}{' '}
        This cannot be undone.
      </p>
    </FormDialog>
  );
}

export function MoveDialog({ task, onClose }: Closable & { task: TaskEntry }): JSX.Element {
  const { executionType, path: home } = task.service;
  const paths = entriesIn(catalog.value!)
    .filter((entry) => entry.kind === 'service' && entry.executionType === executionType)
    .map(({ path }) => path);
  const [service, setService] = useState(home);
  return (
    <FormDialog
      title={`Move ${task.name}`}
      verb="Move"
      action={() =>
        changeCatalog(
          routeOf(task),
          { method: 'PATCH', body: { service } },
          joinPath(service, task.name),
        )
      }
      onClose={onClose}
    >
      <Choice
        label="To the service"
        value={service}
        options={Object.fromEntries(paths.map((path) => [path, path]))}
        onChange={setService}
      />
      <p class="hint">It can go to any {executionType} service. Its URL will change.</p>
    </FormDialog>
  );
}

export function UploadDialog({
  service,
  onClose,
}: Closable & { service: ServiceEntry }): JSX.Element {
  const [zip, setZip] = useState<File>();
  const [replace, setReplace] = useState(false);
  return (
    <FormDialog
      title={`Upload a task to ${service.path}`}
      verb="Upload"
      action={() => uploadTask(service.path, zip!, replace)}
      onClose={onClose}
    >
      <p>
        Choose a zip of one folder that is named after the task, and holds its task file and code.
        That code will run with the server's rights.
      </p>
      <Field
        label="Zip file"
        control={(id) => (
          <input
            id={id}
            type="file"
            accept=".zip"
            required
            onChange={(event) => setZip(event.currentTarget.files?.[0])}
          />
        )}
      />
      <Checkbox
        label="Replace an uploaded task of the same name"
        value={replace}
        onChange={setReplace}
      />
    </FormDialog>
  );
}

function routeOf({ kind, path }: Pick<Entry, 'kind' | 'path'>): string {
  return `${kind}s/${encodePath(path)}`;
}

async function save(
  kind: 'folder' | 'service',
  { old, parent = parentOf(old!.path) }: Omit<Naming<Entry>, 'onClose'>,
  fields: { name: string } & Record<string, string>,
): Promise<void> {
  const name = fields.name.trim();
  // In a URL these would lead elsewhere, before the server could refuse them as names.
  if (/^\.*$|\//.test(name)) throw new Error('A name is up to 64 letters, digits, _, . or -.');
  const path = joinPath(parent, name);
  const method = old ? 'PATCH' : 'POST';
  await changeCatalog(routeOf(old ?? { kind, path }), { method, body: { ...fields, name } }, path);
}
