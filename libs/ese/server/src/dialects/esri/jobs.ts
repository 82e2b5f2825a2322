import { dataTypeOf, type Job, type TaskResult } from '@ese/jobs';
import { findParameter, sameName } from '@tasks/validate';
import type { PublishedTask } from '../../catalog/entries';
import { notFound } from '../../http/errors';
import { findJob } from '../../http/requests';
import type { Site } from '../../site';
import { inputsOfJob, messagesOf, resultsOf, stateNames, warningsOf } from '../job-parts';
import { esriDataType } from './data-types';

/** Answers what follows `jobs/` in a task's URL, as an Esri geoprocessing service does. */
export async function answerEsriJob(
  site: Site,
  task: PublishedTask,
  [id = '', ...rest]: string[],
): Promise<unknown> {
  const job = findJob(site, id);
  if (!sameName(job.task, task.description.name))
    throw notFound(`${task.description.name} job`, id);
  const [part, name] = rest;
  if (part === undefined) return esriJob(job, await warningsOf(site, job));
  if (part === 'cancel' && name === undefined) {
    await site.jobs.cancel(job.id);
    return { jobId: String(job.id), jobStatus: stateNames[findJob(site, id).state].esri };
  }
  if (name !== undefined && rest.length === 2) {
    if (part === 'results') return esriValue('result', resultsOf(job), name);
    if (part === 'inputs') return esriValue('input', typedInputs(job, task), name);
  }
  throw notFound('operation', rest.join('/'));
}

function esriJob(job: Job, warnings: readonly string[]): unknown {
  const links = (part: string, names: string[]): unknown =>
    Object.fromEntries(names.map((name) => [name, { paramUrl: `${part}/${name}` }]));
  const { id, state, progress, message } = job;
  return {
    jobId: String(id),
    jobStatus: stateNames[state].esri,
    progress: state === 'running' ? { type: 'step', percent: progress, message } : undefined,
    messages: messagesOf(job, warnings),
    results: links(
      'results',
      resultsOf(job).map(({ name }) => name),
    ),
    inputs: links('inputs', Object.keys(inputsOfJob(job))),
  };
}

function typedInputs(job: Job, { description }: PublishedTask): TaskResult[] {
  return Object.entries(inputsOfJob(job)).map(([name, value]) => {
    const parameter = findParameter(description.parameters, name);
    return { name, value, type: parameter ? dataTypeOf(parameter) : 'STRING' };
  });
}

function esriValue(kind: string, values: TaskResult[], wanted: string): unknown {
  const found = values.find(({ name }) => sameName(name, wanted));
  if (!found) {
    const names = values.map(({ name }) => name);
    throw notFound(kind, wanted, names);
  }
  return { paramName: found.name, dataType: esriDataType(found.type), value: found.value };
}
