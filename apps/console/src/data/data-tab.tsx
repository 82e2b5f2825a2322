import type { AdminInfo } from '@ese/server';
import type { FileEntry } from '@ese/types';
import { Button, Dialog, Icon, Notice, showError } from '@web/ui';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { linkTo, place } from '../frame/place';
import { Breadcrumbs } from '../parts/breadcrumbs';
import { FilterBox } from '../parts/controls';
import { formatBytes, formatTime } from '../parts/formats';
import { lastOffset, PAGE_ROWS, Pager } from '../parts/pager';
import { joinPath, passesFilter } from '../parts/names';
import { FileLink, isPicture, Picture } from '../parts/served-file';
import { Table, type Column } from '../parts/table';
import { Trouble } from '../parts/trouble';
import { becomeAdmin } from '../server/admin';
import { listFolder } from '../server/files';
import { useReply } from '../server/use-reply';
import { DeleteDialog, NewFolderDialog } from './data-dialogs';
import { dataRoute, Uploader } from './uploader';

export function DataTab({ info }: { info: AdminInfo }): JSX.Element {
  const { path } = place.value;
  return <Folder key={path} folder={path} {...info} />;
}

function Folder({
  folder,
  listsFolders,
  maxUploadMb,
}: AdminInfo & { folder: string }): JSX.Element {
  const {
    value: files,
    error,
    refresh,
  } = useReply(async () => (listsFolders ? listFolder(dataRoute(folder)) : undefined), []);
  const [filter, setFilter] = useState('');
  const [wantedOffset, setOffset] = useState(0);
  const [dialog, setDialog] = useState<JSX.Element>();
  const matches = (files ?? []).filter(({ name }) => passesFilter(name, filter));
  const total = matches.length;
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
        A task finds a file here by its path, such as <code>{joinPath(folder, 'line7.rd3')}</code>.
      </p>
      <Trouble error={error} />
      {!listsFolders && (
        <Notice>
          The server lists no files, since enable_directory_listing is off. It still takes uploads.
        </Notice>
      )}
      {files && (
        <Table
          label="Files"
          columns={columns}
          rows={matches.slice(offset, offset + PAGE_ROWS)}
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
