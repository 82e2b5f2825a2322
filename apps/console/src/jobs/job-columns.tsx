import type { JobSort, JobSummary } from '@ese/jobs';
import { showError, showMessage } from '@web/ui';
import { linkToJob } from '../frame/place';
import { formatDuration, formatTimeBeside } from '../parts/formats';
import { shortened } from '../parts/json-text';
import type { Column } from '../parts/table';
import { canCancel, cancelJob, durationsOf, Progress, Status } from './job';

export interface JobColumn extends Column<JobSummary> {
  sort?: JobSort;
}

const LONGEST_MESSAGE = 300;

/** A row states its date once, and not at all if it is today's. */
function time(title: string, sort: 'submittedAt' | 'startedAt' | 'endedAt'): JobColumn {
  const cell: JobColumn['cell'] = (job) =>
    formatTimeBeside(job[sort], sort === 'submittedAt' ? Date.now() : job.submittedAt);
  return { title, sort, cell };
}

function duration(title: string, sort: 'queuedMs' | 'runMs' | 'totalMs'): JobColumn {
  return { title, sort, kind: 'number', cell: (job) => formatDuration(durationsOf(job)[sort]) };
}

/** All that a list of jobs can show, in order. */
export const jobColumns = {
  id: { title: 'ID', sort: 'id', kind: 'number', cell: ({ id }) => id },
  task: { title: 'Task', sort: 'task', cell: ({ task }) => task },
  service: { title: 'Service', cell: ({ service }) => service },
  state: { title: 'Status', sort: 'state', cell: ({ state }) => <Status state={state} /> },
  progress: { title: 'Progress', sort: 'progress', cell: (job) => <Progress job={job} /> },
  submittedAt: time('Queued', 'submittedAt'),
  startedAt: time('Started', 'startedAt'),
  endedAt: time('Completed', 'endedAt'),
  queuedMs: duration('Queue time', 'queuedMs'),
  runMs: duration('Run time', 'runMs'),
  totalMs: duration('Total time', 'totalMs'),
  node: { title: 'Node', cell: ({ node }) => node },
  message: {
    title: 'Message',
    sort: 'message',
    kind: 'prose',
    cell: ({ error, message }) => {
      const text = shortened(error || message, LONGEST_MESSAGE);
      return <span title={text}>{text}</span>;
    },
  },
} satisfies Record<string, JobColumn>;

export function actionsColumn(onCancelled: () => void): JobColumn {
  async function cancel({ id }: JobSummary): Promise<void> {
    showMessage(await cancelJob(id));
    onCancelled();
  }
  return {
    title: 'Actions',
    kind: 'actions',
    cell: (job) => (
      <>
        {canCancel(job) && (
          <button
            type="button"
            class="link danger"
            onClick={() => void cancel(job).catch(showError)}
          >
            Cancel
          </button>
        )}
        <a href={linkToJob(job.id)}>{job.state === 'finished' ? 'Results' : 'Status'}</a>
        <a href={linkToJob(job.id, 'Log')}>Log</a>
      </>
    ),
  };
}
