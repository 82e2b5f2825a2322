import type { FileEntry } from '@ese/types';
import { counted, FileButton, showError, showMessage } from '@web/ui';
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { FormDialog } from '../parts/form-dialog';
import { formatBytes } from '../parts/formats';
import { encodePath } from '../server/addresses';
import { becomeAdmin } from '../server/admin';
import { requestJson } from '../server/request';

interface UploaderProps {
  folder: string;
  existing: readonly FileEntry[];
  maxUploadMb: number;
  onUploaded: () => void;
}

/** The route of a path within the data folder. */
export function dataRoute(path: string): string {
  return `ese/data/${encodePath(path)}`;
}

/** Takes files that are chosen or dropped. They go as one request, so all arrive or none does. */
export function Uploader({
  folder,
  existing,
  maxUploadMb,
  onUploaded,
}: UploaderProps): JSX.Element {
  const [sent, setSent] = useState<number>();
  const [clash, setClash] = useState<{ files: File[]; names: string[] }>();

  async function take(files: File[]): Promise<void> {
    const bytes = files.reduce((sum, { size }) => sum + size, 0);
    if (bytes > maxUploadMb * 2 ** 20) {
      throw new Error(
        `That is ${formatBytes(bytes)}, and the server takes ${maxUploadMb} MB at once; see max_upload_mb.`,
      );
    }
    await becomeAdmin();
    const taken = new Set(existing.map(({ name }) => name));
    const names = files.map(({ name }) => name).filter((name) => taken.has(name));
    if (names.length > 0) setClash({ files, names });
    else await upload(files, false);
  }

  async function upload(files: File[], overwrite: boolean): Promise<void> {
    const body = new FormData();
    for (const file of files) body.append('file', file);
    setSent(0);
    try {
      await requestJson(`${dataRoute(folder)}?overwrite=${String(overwrite)}`, {
        method: 'POST',
        body,
        onSent: setSent,
      });
    } finally {
      setSent(undefined);
    }
    showMessage(`Uploaded ${counted(files.length, 'file')}.`, 'success');
    onUploaded();
  }

  const onFiles = (files: File[]): void => void take(files).catch(showError);
  useDrops(onFiles);
  return (
    <>
      {sent !== undefined && <progress class="upload" aria-label="Upload" value={sent} />}
      <FileButton kind="primary" icon="upload" multiple onFiles={onFiles}>
        Upload files
      </FileButton>
      {clash && (
        <FormDialog
          title={`Replace ${counted(clash.names.length, 'file')}?`}
          verb="Replace"
          destroys
          action={() => upload(clash.files, true)}
          onClose={() => setClash(undefined)}
        >
          <p>The folder already has {clash.names.join(', ')}.</p>
        </FormDialog>
      )}
    </>
  );
}

function useDrops(onFiles: (files: File[]) => void): void {
  useEffect(() => {
    const listening = new AbortController();
    function onDrop(event: DragEvent): void {
      event.preventDefault();
      const { items = [], files = [] } = event.dataTransfer ?? {};
      if (Array.from(items).some((item) => item.webkitGetAsEntry()?.isDirectory)) {
        showMessage(
          'A folder cannot be dropped. Make one with New folder, and drop its files.',
          'warning',
        );
      } else if (files.length > 0) {
        onFiles(Array.from(files));
      }
    }
    addEventListener('dragover', (event) => event.preventDefault(), listening);
    addEventListener('drop', onDrop, listening);
    return () => listening.abort();
  });
}
