import type { JobSummary } from '@ese/jobs';
import { counted } from '@web/ui';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { useEseJob, useJobs } from '../jobs/job';
import { actionsColumn, jobColumns } from '../jobs/job-columns';
import { servedFilesIn } from '../jobs/served-files';
import { formatCount } from '../parts/formats';
import { JsonText } from '../parts/json-text';
import { PAGE_ROWS, Pager } from '../parts/pager';
import { isPicture, Picture } from '../parts/served-file';
import { Table } from '../parts/table';
import { Trouble } from '../parts/trouble';

/** The jobs that the builder has just started, live. */
export function SubmittedJobs({ ids }: { ids: readonly number[] }): JSX.Element {
  const { value: jobs, error, refresh } = useJobs(ids);
  const [offset, setOffset] = useState(0);
  const { id, state, progress, message } = jobColumns;
  const ended = jobs?.filter(({ endedAt }) => endedAt !== null) ?? [];
  const failed = ended.filter((job) => job.state === 'failed').length;
  return (
    <>
      <Trouble error={error} />
      {ids.length > 1 && (
        <div class="stack">
          <p role="status">
            {formatCount(ended.length)} of {counted(ids.length, 'job')} completed
            {failed > 0 && `, ${formatCount(failed)} failed`}
          </p>
          <progress aria-label="Jobs completed" max={ids.length} value={ended.length} />
        </div>
      )}
      <Table
        label="Submitted jobs"
        columns={[id, state, progress, message, actionsColumn(refresh)]}
        rows={jobs?.slice(offset, offset + PAGE_ROWS)}
        page={offset}
        keyOf={(job) => job.id}
      />
      {ids.length > PAGE_ROWS && <Pager offset={offset} total={ids.length} onMove={setOffset} />}
      {jobs?.length === 1 && <Reply job={jobs[0]!} />}
    </>
  );
}

/** The JSON that the request was answered with, kept up to date until it has the results. */
function Reply({ job }: { job: JobSummary }): JSX.Element {
  const { value: reply, error } = useEseJob(job);
  if (!reply) return <Trouble error={error} />;
  const figure = servedFilesIn(reply.results).find(({ name }) => isPicture(name));
  return (
    <>
      {figure && <Picture {...figure} />}
      <JsonText label="Reply" value={reply} />
    </>
  );
}
