import type { AdminNode } from '@ese/server';
import { Notice } from '@web/ui';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { linkTo, place } from '../frame/place';
import { FilterBox } from '../parts/controls';
import { formatCount } from '../parts/formats';
import { byName, passesFilter } from '../parts/names';
import { Table, type Column } from '../parts/table';
import { Totals } from '../parts/totals';
import { Trouble } from '../parts/trouble';
import { askAdmin } from '../server/admin';
import { useReply } from '../server/use-reply';
import { Workers } from './workers';

export function NodesTab(): JSX.Element {
  const { value, error } = useReply(loadNodes, [], { live: true });
  const { nodes, outage } = value ?? {};
  const [filter, setFilter] = useState('');
  const { path } = place.value;
  const selected = path === '' ? nodes?.[0] : nodes?.find(({ name }) => name === path);
  const sum = (count: (node: AdminNode) => number): string =>
    nodes ? formatCount(nodes.reduce((total, node) => total + count(node), 0)) : '–';
  return (
    <div class="page filling">
      <Trouble error={error} />
      {outage && <Notice tone="warning">{outage}</Notice>}
      <Totals
        totals={{
          Nodes: sum(() => 1),
          Workers: sum(({ workers }) => workers.length),
          'Jobs running': sum(({ runningJobs }) => runningJobs),
          'Jobs completed': sum(({ completedJobs }) => completedJobs),
        }}
      />
      <div class="halves">
        <section>
          <div class="toolbar">
            <h1 class="grow">Nodes</h1>
            <FilterBox label="Filter by name" value={filter} onChange={setFilter} />
          </div>
          <Table
            label="Nodes"
            columns={columnsFor(selected)}
            rows={nodes?.filter(({ name }) => passesFilter(name, filter))}
            keyOf={({ name }) => name}
            empty={filter ? 'No node matches.' : 'No node is connected, so jobs will wait.'}
          />
        </section>
        {selected && <Workers key={selected.name} node={selected} />}
        {nodes && path && !selected && (
          <Notice tone="warning">The node {path} is not connected.</Notice>
        )}
      </div>
    </div>
  );
}

interface Nodes {
  nodes: AdminNode[];
  /** Why no job can start for now. */
  outage?: string;
}

async function loadNodes(): Promise<Nodes> {
  const { nodes, outage } = await askAdmin<Nodes>('nodes');
  return { nodes: nodes.sort((one, other) => byName(one.name, other.name)), outage };
}

function columnsFor(selected?: AdminNode): Column<AdminNode>[] {
  return [
    {
      title: 'Node',
      kind: 'text',
      cell: (node) => (
        <a href={linkTo({ tab: 'Nodes', path: node.name })} aria-current={node === selected}>
          {node.name}
        </a>
      ),
    },
    {
      title: 'Load',
      cell: ({ name, runningJobs, workers }) => (
        <span class="progress running">
          <progress
            aria-label={`Busy workers of ${name}`}
            max={workers.length || 1}
            value={runningJobs}
          />
        </span>
      ),
    },
    { title: 'Workers', kind: 'number', cell: ({ workers }) => workers.length },
    { title: 'Running', kind: 'number', cell: ({ runningJobs }) => runningJobs },
    { title: 'Completed', kind: 'number', cell: ({ completedJobs }) => formatCount(completedJobs) },
  ];
}
