import type { WorkerLogKind, WorkerStatus } from '@ese/jobs';
import type { AdminNode } from '@ese/server';
import { Dialog } from '@web/ui';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { linkToJob } from '../frame/place';
import { LogText, type Log } from '../parts/log-text';
import { Table, type Column } from '../parts/table';
import { askAdmin } from '../server/admin';
import { useReply } from '../server/use-reply';

interface WorkerLog {
  worker: number;
  kind: WorkerLogKind;
}

const logNames: Record<WorkerLogKind, string> = { output: 'Output log', error: 'Error log' };

/** One node's workers, each with its job and its logs. */
export function Workers({ node }: { node: AdminNode }): JSX.Element {
  const [shown, setShown] = useState<WorkerLog>();
  const columns: Column<WorkerStatus>[] = [
    { title: 'Worker', kind: 'number', cell: ({ id }) => id },
    { title: 'Process', kind: 'number', cell: ({ pid }) => pid ?? '–' },
    {
      title: 'Job',
      kind: 'prose',
      cell: ({ jobId }) =>
        jobId === null ? (
          <span class="hint">Idle</span>
        ) : (
          <a href={linkToJob(jobId)}>Job {jobId}</a>
        ),
    },
    {
      title: 'Logs',
      kind: 'actions',
      cell: ({ id }) =>
        (['output', 'error'] as const).map((kind) => (
          <button
            key={kind}
            type="button"
            class="link"
            onClick={() => setShown({ worker: id, kind })}
          >
            {logNames[kind]}
          </button>
        )),
    },
  ];
  return (
    <section>
      <div class="toolbar">
        <h2 class="one-line">Workers of {node.name}</h2>
        {node.routes && (
          <p class="hint">
            Routes: {node.routes.join(', ')}.{' '}
            {node.sharesWorkFolder
              ? "It uses the master's work folder."
              : 'It fetches files from the master.'}
          </p>
        )}
      </div>
      <Table
        label="Workers"
        columns={columns}
        rows={node.workers}
        keyOf={({ id }) => id}
        empty="This node runs no jobs itself."
      />
      {shown && <LogDialog node={node.name} {...shown} onClose={() => setShown(undefined)} />}
    </section>
  );
}

function LogDialog(props: WorkerLog & { node: string; onClose: () => void }): JSX.Element {
  const { node, worker, kind, onClose } = props;
  const route = `nodes/${encodeURIComponent(node)}/workers/${worker}/${kind}`;
  const log = useReply(() => askAdmin<Log>(route), [route], { live: true });
  return (
    <Dialog wide title={`${logNames[kind]} of worker ${worker} on ${node}`} onClose={onClose}>
      <LogText label={logNames[kind]} log={log} />
    </Dialog>
  );
}
