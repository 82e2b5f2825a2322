import { formatDimensions, type Parameter } from '@tasks/validate';
import { Facts, Tabs, textOf, wordsOf } from '@web/ui';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { linkTo } from '../frame/place';
import { shortened } from '../parts/json-text';
import { Table, type Column } from '../parts/table';
import { urlOf } from '../server/addresses';
import {
  tasksIn,
  type Entry,
  type FolderEntry,
  type ServiceEntry,
  type TaskEntry,
} from './catalog';
import { RequestBuilder } from './request-builder';
import { WorkflowGraph } from './workflow-graph';

export function FolderDetails({ folder }: { folder: FolderEntry }): JSX.Element {
  const url = urlOf(`ese/services${folder.path && `/${folder.path}`}`);
  return (
    <>
      <Facts facts={{ URL: <code>{url}</code>, Tasks: tasksIn(folder).length }} />
      <Contents
        of={folder}
        columns={[{ title: 'Tasks', kind: 'number', cell: (entry) => tasksIn(entry).length }]}
        empty="The folder is empty."
      />
    </>
  );
}

export function ServiceDetails({ service }: { service: ServiceEntry }): JSX.Element {
  return (
    <>
      <Facts facts={{ ...aboutOf(service), Tasks: service.children.length }} />
      <Contents of={service} empty="The service has no tasks. Upload one, or move one here." />
    </>
  );
}

export function TaskDetails({ task }: { task: TaskEntry }): JSX.Element {
  const [part, setPart] = useState<'Request Builder' | 'Parameters'>('Request Builder');
  return (
    <>
      <Facts facts={aboutOf(task)} />
      {task.workflow && <WorkflowGraph workflow={task.workflow} />}
      <Tabs
        label="Parts of the task"
        names={['Request Builder', 'Parameters']}
        selected={part}
        onSelect={setPart}
      />
      <div hidden={part !== 'Request Builder'}>
        <RequestBuilder task={task} />
      </div>
      {part === 'Parameters' && (
        <Table
          label="Parameters"
          columns={parameterColumns}
          rows={task.parameters}
          keyOf={({ name }) => name}
          empty="The task has no parameters."
        />
      )}
    </>
  );
}

function aboutOf(
  entry: ServiceEntry | TaskEntry,
): Record<string, JSX.Element | string | undefined> {
  return {
    Description: entry.description || undefined,
    URL: <code>{urlOf(entry.url)}</code>,
    Type: typeOf(entry),
  };
}

function typeOf(entry: Entry): string {
  if (entry.kind === 'folder') return 'Folder';
  if (entry.kind === 'service') return `${wordsOf(entry.executionType)} service`;
  const kind = `${wordsOf(entry.service.executionType)} ${entry.workflow ? 'workflow' : 'task'}`;
  return entry.uploaded ? `${kind}, uploaded` : kind;
}

function Contents(props: { of: Entry; columns?: Column<Entry>[]; empty: string }): JSX.Element {
  const columns: Column<Entry>[] = [
    {
      title: 'Name',
      cell: ({ name, path }) => <a href={linkTo({ tab: 'Tasks', path })}>{name}</a>,
    },
    { title: 'Type', cell: typeOf },
    {
      title: 'Description',
      kind: 'text',
      cell: (entry) => entry.kind !== 'folder' && entry.description,
    },
    ...(props.columns ?? []),
  ];
  return (
    <Table<Entry>
      label="Contents"
      columns={columns}
      rows={props.of.children}
      keyOf={({ path }) => path}
      empty={props.empty}
    />
  );
}

const LONGEST_DEFAULT = 40;

const parameterColumns: Column<Parameter>[] = [
  { title: 'Name', cell: ({ name }) => <code>{name}</code> },
  {
    title: 'Type',
    cell: ({ type, dimensions }) => (
      <code>{type + (dimensions ? formatDimensions(dimensions) : '')}</code>
    ),
  },
  { title: 'Direction', cell: ({ direction }) => wordsOf(direction) },
  { title: 'Required', cell: ({ required }) => (required ? 'Yes' : 'No') },
  { title: 'Default', cell: (parameter) => shortened(textOf(parameter.default), LONGEST_DEFAULT) },
  {
    title: 'Description',
    kind: 'text',
    cell: (parameter) => (
      <>
        {parameter.description} <span class="hint">{rulesOf(parameter)}</span>
      </>
    ),
  },
];

function rulesOf(parameter: Parameter): string {
  const { choiceList, min, max, inclusiveMin = true, inclusiveMax = true, step, unit } = parameter;
  const rules = [
    choiceList?.map(textOf).join(' | '),
    min !== undefined && `${inclusiveMin ? '≥' : '>'} ${min}`,
    max !== undefined && `${inclusiveMax ? '≤' : '<'} ${max}`,
    step !== undefined && `steps of ${step}`,
    unit && `in ${unit}`,
  ];
  return rules.filter(Boolean).join(', ');
}
