import type { JobSummary } from '@ese/jobs';
import type { EseJob, FileEntry } from '@ese/types';
import { Facts, Icon, textOf } from '@web/ui';
import type { JSX } from 'preact';
import { formatBytes } from '../parts/formats';
import { shortened } from '../parts/json-text';
import { FileLink, isPicture, Picture } from '../parts/served-file';
import { encodePath } from '../server/addresses';
import { listFolder } from '../server/files';
import { useReply } from '../server/use-reply';
import { findEntry, loadCatalog } from '../tasks/catalog';
import { WorkflowGraph } from '../tasks/workflow-graph';
import { servedFilesIn } from './served-files';

const MOST_PICTURES = 12;
const MOST_FILES = 200;
const LONGEST_VALUE = 2000;
/** What the server keeps in every job's folder, and the other parts of the dialog show. */
const bookkeeping = ['gp_job.json', 'job.log', 'request.json', 'temp'];

/** What a job was given and what it made: figures first. */
export function JobResults({ job, reply }: { job: JobSummary; reply: EseJob }): JSX.Element {
  const folder = `ese/jobs/${job.id}`;
  // Without listings, or once the folder is purged, there are still the files that the results name.
  const { value: listed = [] } = useReply(() => listFolder(folder), [job.state]);
  useReply(loadCatalog, []);
  const entry = findEntry(`${job.service}/${job.task}`);
  const outputs = Object.fromEntries(reply.results.map(({ name, value }) => [name, value]));
  const made = listed
    .filter(({ name, isFolder }) => !isFolder && !bookkeeping.includes(name))
    .map((file) => ({ ...file, path: `${folder}/${encodePath(file.name)}` }));
  const files = new Map<string, Partial<FileEntry> & { name: string; path: string }>(
    [...servedFilesIn(outputs), ...made].map((file) => [file.path, file]),
  );
  const shown = [...files.values()].slice(0, MOST_FILES);
  const pictures = job.endedAt === null ? [] : shown.filter(({ name }) => isPicture(name));
  return (
    <div class="stack results">
      {pictures.slice(0, MOST_PICTURES).map((picture) => (
        <Picture key={picture.path} {...picture} />
      ))}
      <Values title="Outputs" values={outputs} />
      {shown.length > 0 && (
        <section>
          <h3>Files</h3>
          <ul class="files">
            {shown.map((file) => (
              <li key={file.path} class="row">
                <Icon name="file" />
                <FileLink {...file} />
                {file.bytes !== undefined && <span class="hint">{formatBytes(file.bytes)}</span>}
              </li>
            ))}
            {files.size > shown.length && (
              <li class="hint">and {files.size - shown.length} more</li>
            )}
          </ul>
        </section>
      )}
      <Values title="Inputs" values={reply.inputs} />
      {entry?.kind === 'task' && entry.workflow && <WorkflowGraph workflow={entry.workflow} />}
    </div>
  );
}

function Values({
  title,
  values,
}: {
  title: string;
  values: Record<string, unknown>;
}): JSX.Element | null {
  const texts = Object.entries(values).map(
    ([name, value]) => [name, shortened(textOf(value), LONGEST_VALUE)] as const,
  );
  if (texts.length === 0) return null;
  return (
    <section aria-label={title}>
      <h3>{title}</h3>
      <Facts facts={Object.fromEntries(texts)} />
    </section>
  );
}
