import type { Usage } from '@ese/jobs';
import { Button, Field, Notice } from '@web/ui';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { formatCount, formatDuration } from '../parts/formats';
import { Table, type Column } from '../parts/table';
import { Totals } from '../parts/totals';
import { Trouble } from '../parts/trouble';
import { askAdmin } from '../server/admin';
import { useReply } from '../server/use-reply';
import { formatMinute, presets, stepCount, type Span } from './span';
import { UsageGraph } from './usage-graph';

export function UsageTab(): JSX.Element {
  const [span, setSpan] = useState(() => presets['Last 24 hours'](new Date()));
  const isLegal = span.from < span.to;
  const { value: report, error } = useReply(
    async () => (isLegal ? { span, usage: await loadUsage(span) } : undefined),
    [span],
  );
  return (
    <div class="page">
      <div class="toolbar not-printed">
        <h1>Usage</h1>
        <TimeField label="From" value={span.from} onChange={(from) => setSpan({ ...span, from })} />
        <TimeField label="To" value={span.to} onChange={(to) => setSpan({ ...span, to })} />
        <div class="row grow">
          {Object.entries(presets).map(([name, spanAt]) => {
            const { from, to } = spanAt(new Date());
            return (
              <Button
                key={name}
                kind="quiet"
                pressed={from === span.from && to === span.to}
                onClick={() => setSpan(spanAt(new Date()))}
              >
                {name}
              </Button>
            );
          })}
        </div>
        <Button icon="print" disabled={!report} onClick={() => print()}>
          Print report
        </Button>
      </div>
      {!isLegal && <Notice tone="warning">The range must end after it begins.</Notice>}
      <Trouble error={error} />
      {report && <Report {...report} />}
    </div>
  );
}

function loadUsage(span: Span): Promise<Usage> {
  return askAdmin(`usage?from=${span.from}&to=${span.to}&steps=${stepCount(span)}`);
}

function TimeField(props: {
  label: string;
  value: number;
  onChange: (epochMs: number) => void;
}): JSX.Element {
  return (
    <Field
      label={props.label}
      control={(id) => (
        <input
          id={id}
          type="datetime-local"
          value={formatMinute(props.value).replace(' ', 'T')}
          max="9999-12-31T23:59"
          onChange={({ currentTarget }) => {
            // A date that is only half typed is empty, or in the first centuries.
            const time = new Date(currentTarget.value).getTime();
            if (time >= 0) props.onChange(time);
          }}
        />
      )}
    />
  );
}

const stepColumns: Column<Usage['steps'][number]>[] = [
  { title: 'From', cell: ({ from }) => formatMinute(from) },
  { title: 'Processed', kind: 'number', cell: ({ processed }) => formatCount(processed) },
  { title: 'Queued', kind: 'number', cell: ({ queued }) => formatCount(queued) },
];

function Report({ span, usage }: { span: Span; usage: Usage }): JSX.Element {
  const { timeZone } = Intl.DateTimeFormat().resolvedOptions();
  return (
    <>
      <header class="only-printed">
        <h1>Usage of {location.host}</h1>
        <p>
          From {formatMinute(span.from)} to {formatMinute(span.to)}, {timeZone} time
        </p>
      </header>
      <Totals
        totals={{
          'Jobs run': formatCount(usage.jobs),
          'Failed jobs': formatCount(usage.failedJobs),
          'Distinct tasks': formatCount(usage.distinctTasks),
          'Total processing time': formatDuration(usage.processingMs),
          'Average queue time': formatDuration(usage.averageQueuedMs),
          'Average run time': formatDuration(usage.averageRunMs),
          'Average total time': formatDuration(usage.averageTotalMs),
        }}
      />
      <UsageGraph span={span} steps={usage.steps} timeZone={timeZone} />
      <Table
        label="Jobs over time"
        columns={stepColumns}
        rows={usage.steps.filter(({ processed, queued }) => processed + queued > 0)}
        keyOf={({ from }) => from}
        empty="There were no jobs in this range."
      />
    </>
  );
}
