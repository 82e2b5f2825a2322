import type { AdminInfo } from '@ese/server';
import type { FileEntry } from '@ese/types';
import { Button, Dialog, Icon, showError } from '@web/ui';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { goTo, linkTo, place } from '../frame/place';
import { Breadcrumbs } from '../parts/breadcrumbs';
import { FilterBox, TextField } from '../parts/controls';
import { FormDialog } from '../parts/form-dialog';
import { formatBytes, formatTime } from '../parts/formats';
import { lastOffset, PAGE_ROWS, Pager } from '../parts/pager';
import { joinPath, passesFilter } from '../parts/names';
import { FileLink, isPicture, Picture } from '../parts/served-file';
import { Table, type Column } from '../parts/table';
import { Trouble } from '../parts/trouble';
import { becomeAdmin } from '../server/admin';
import { listFolder } from '../server/files';
import { requestJson } from '../server/request';
import { useReply } from '../server/use-reply';
import { dataRoute, Uploader } from './uploader';

export function DataTab({ info }: { info: AdminInfo }): JSX.Element {
  const { path } = place.value;
  return <Folder key={path} folder={path} maxUploadMb={info.maxUploadMb} />;
}

function Folder({ folder, maxUploadMb }: { folder: string; maxUploadMb: number }): JSX.Element {
  const { value: files, error, refresh } = useReply(() => listFolder(dataRoute(folder)), []);
  const [filter, setFilter] = useState('');
  const [wantedOffset, setOffset] = useState(0);
  const [dialog, setDialog] = useState<JSX.Element>();
  const matches = files?.filter(({ name }) => passesFilter(name, filter));
  const total = matches?.length ?? 0;
  const offset = Math.min(wantedOffset, lastOffset(total));
  const served = ({ name }: FileEntry): { name: string; path: string } => ({
    name,
    path: dataRoute(joinPath(folder, name)),
  });
  function close(changed?: boolean): void {
    setDialog(undefined);
    if (changed) refresh();
  }
  function view(file: FileEntry): void {
    setDialog(
      <Dialog wide title={file.name} onClose={() => close()}>
        <Picture {...served(file)} />
      </Dialog>,
    );
  }
  async function askToDelete(file: FileEntry): Promise<void> {
    await becomeAdmin();
    setDialog(<DeleteDialog {...file} {...served(file)} onClose={close} />);
  }

  const columns: Column<FileEntry>[] = [
    {
      title: 'Name',
      kind: 'text',
      cell: (file) => (
        <span class="row">
          <Icon name={file.isFolder ? 'folder' : 'file'} />
          {file.isFolder ? (
            <a href={linkTo({ tab: 'Data', path: joinPath(folder, file.name) })}>{file.name}</a>
          ) : (
            <FileLink {...served(file)} />
          )}
        </span>
      ),
    },
    {
      title: 'Size',
      kind: 'number',
      cell: ({ isFolder, bytes }) => !isFolder && formatBytes(bytes),
    },
    { title: 'Modified', cell: ({ modifiedAt }) => formatTime(modifiedAt) },
    {
      title: 'Actions',
      kind: 'actions',
      cell: (file) => (
        <>
          {!file.isFolder && isPicture(file.name) && (
            <button type="button" class="link" onClick={() => view(file)}>
              View
            </button>
          )}
          <button
            type="button"
            class="link danger"
            onClick={() => void askToDelete(file).catch(showError)}
          >
            Delete
          </button>
        </>
      ),
    },
  ];
  return (
    <div class="page filling">
      <div class="toolbar">
        <Breadcrumbs tab="Data" top="Data" path={folder} />
        {total > PAGE_ROWS && <Pager offset={offset} total={total} onMove={setOffset} />}
        <FilterBox label="Filter by name" value={filter} onChange={setFilter} />
        <div class="row">
          <Button
            icon="add"
            onClick={() => setDialog(<NewFolderDialog parent={folder} onClose={close} />)}
          >
            New folder
          </Button>
          <Uploader
            folder={folder}
            existing={files ?? []}
            maxUploadMb={maxUploadMb}
            onUploaded={refresh}
          />
        </div>
      </div>
      <p class="hint">
        A task finds a file here by its path, such as{' '}
        <code>
          {joinPath(folder, files?.find(({ isFolder }) => !isFolder)?.name ?? 'line7.rd3')}
        </code>
        .
      </p>
      <Trouble error={error} />
      {error === undefined && (
        <Table
          label="Files"
          columns={columns}
          rows={matches?.slice(offset, offset + PAGE_ROWS)}
          page={offset}
          keyOf={({ name }) => name}
          empty={
            filter
              ? 'No file matches.'
              : 'There are no files here yet. Upload some, or drop them on this page.'
          }
        />
      )}
      {dialog}
    </div>
  );
}

interface Closable {
  onClose: (changed: boolean) => void;
}

function DeleteDialog({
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

function NewFolderDialog({ parent, onClose }: Closable & { parent: string }): JSX.Element {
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
