import type { JobSort, JobState, TaskAverages } from '@ese/jobs';
import type { AdminJobPage } from '@ese/server';
import { signal } from '@preact/signals';
import { Choice } from '@web/ui';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Checkbox } from '../parts/controls';
import { formatCount, formatDuration } from '../parts/formats';
import { byName } from '../parts/names';
import { lastOffset, PAGE_ROWS, Pager } from '../parts/pager';
import { Table, type Column } from '../parts/table';
import { Trouble } from '../parts/trouble';
import { askAdmin } from '../server/admin';
import { useReply } from '../server/use-reply';
import { chosenColumns, ColumnPicker } from './column-picker';
import { actionsColumn, type JobColumn } from './job-columns';

/** Which jobs are listed. An empty state or task stands for all. */
interface Listing {
  state: JobState | '';
  task: string;
  sort: JobSort;
  reverse: boolean;
  offset: number;
}

const states: Record<Listing['state'], string> = {
  '': 'All',
  queued: 'Queued',
  running: 'Running',
  canceling: 'Canceling',
  finished: 'Finished',
  failed: 'Failed',
  canceled: 'Canceled',
};

const listing = signal<Listing>({ state: '', task: '', sort: 'id', reverse: true, offset: 0 });

export function JobsTab(): JSX.Element {
  const wanted = listing.value;
  const [live, setLive] = useState(true);
  const { value, error, refresh } = useReply(() => load(wanted), [wanted], { live });
  const tasks = [wanted, ...(value?.averages ?? []), ...(value?.jobs ?? [])].map(
    ({ task }) => task,
  );
  return (
    <div class="page filling">
      <Trouble error={error} />
      <details class="averages" open>
        <summary>Averages by task</summary>
        <Table
          label="Averages by task"
          columns={averageColumns}
          rows={value?.averages}
          keyOf={({ service, task }) => `${service}/${task}`}
          empty="No job has ended yet."
        />
      </details>
      <div class="toolbar">
        <h1>Jobs</h1>
        <Choice
          label="Status"
          value={wanted.state}
          options={states}
          onChange={(state) => list({ state })}
        />
        <Choice
          label="Task"
          value={wanted.task}
          options={Object.fromEntries(
            ['', ...tasks].sort(byName).map((task) => [task, task || 'All']),
          )}
          onChange={(task) => list({ task })}
        />
        <ColumnPicker />
        <Checkbox label="Auto Refresh" value={live} onChange={setLive} />
        {value && <Pager {...value} onMove={(offset) => list({ offset })} />}
      </div>
      <Table
        label="Jobs"
        columns={[...chosenColumns().map(sortable), actionsColumn(refresh)]}
        rows={value?.jobs}
        page={value?.offset}
        keyOf={({ id }) => id}
        empty={
          wanted.state || wanted.task
            ? 'No job matches.'
            : 'No job has been submitted yet. The Tasks tab can start one.'
        }
      />
    </div>
  );
}

/** Any change but of the page goes back to the first. */
function list(change: Partial<Listing>): void {
  listing.value = { ...listing.value, offset: 0, ...change };
}

async function load(
  wanted: Listing,
): Promise<AdminJobPage & { offset: number; averages: TaskAverages[] }> {
  const { offset } = wanted;
  const keys = Object.entries({ ...wanted, limit: PAGE_ROWS }).filter(([, value]) => value !== '');
  const query = new URLSearchParams(keys.map(([key, value]) => [key, String(value)]));
  const [page, { tasks }] = await Promise.all([
    askAdmin<AdminJobPage>(`jobs?${query}`),
    askAdmin<{ tasks: TaskAverages[] }>('jobs/averages'),
  ]);
  // A list of queued jobs shrinks under the reader.
  if (offset > lastOffset(page.total)) return load({ ...wanted, offset: lastOffset(page.total) });
  return { ...page, offset, averages: tasks.sort((one, other) => other.jobs - one.jobs) };
}

function sortable({ sort, ...column }: JobColumn): JobColumn {
  if (sort === undefined) return column;
  const { sort: current, reverse } = listing.value;
  const order = reverse ? 'descending' : 'ascending';
  return {
    ...column,
    sorted: sort === current ? order : undefined,
    onSort: () => list({ sort, reverse: sort === current && !reverse }),
  };
}

const averageColumns: Column<TaskAverages>[] = [
  {
    title: 'Task',
    cell: ({ task }) => (
      <button type="button" class="link" title="List its jobs" onClick={() => list({ task })}>
        {task}
      </button>
    ),
  },
  { title: 'Service', cell: ({ service }) => service },
  { title: 'Jobs', kind: 'number', cell: ({ jobs }) => formatCount(jobs) },
  {
    title: 'Average queue time',
    kind: 'number',
    cell: (task) => formatDuration(task.averageQueuedMs),
  },
  { title: 'Average run time', kind: 'number', cell: (task) => formatDuration(task.averageRunMs) },
  {
    title: 'Average total time',
    kind: 'number',
    cell: (task) => formatDuration(task.averageTotalMs),
  },
];
