import { dataTypeOf, type Job } from '@ese/jobs';
import type { Parameter } from '@tasks/validate';
import type { PublishedTask, Service } from '../../catalog/entries';
import { inputsOfJob, isoTime, resultsOf, stateNames } from '../job-parts';

/** GSF has no folders, so a service goes by its whole path. */
export function gsfService({ path, description }: Service): unknown {
  return { name: path, description };
}

export function gsfTask({ service, description: task }: PublishedTask): unknown {
  const parameters = (wanted: Parameter['direction']): unknown[] =>
    task.parameters.filter(({ direction }) => direction === wanted).map(gsfParameter);
  return {
    taskName: task.name,
    serviceName: service.path,
    displayName: task.displayName,
    description: task.description,
    inputParameters: parameters('input'),
    outputParameters: parameters('output'),
  };
}

function gsfParameter(parameter: Parameter): unknown {
  return {
    name: parameter.name,
    type: dataTypeOf(parameter),
    required: parameter.required,
    displayName: parameter.displayName ?? parameter.name,
    description: parameter.description ?? '',
    default: parameter.default,
    choiceList: parameter.choiceList,
  };
}

export function gsfJob(job: Job, nodePort: number | undefined): unknown {
  const results = resultsOf(job).map(
    ({ name, value }) => [name, { best: value, raw: value }] as const,
  );
  return {
    jobId: job.id,
    jobStatus: stateNames[job.state].gsf,
    serviceName: job.service,
    taskName: job.task,
    inputParameters: inputsOfJob(job),
    jobOptions: { route: job.request.route },
    jobProgress: job.progress,
    jobMessage: job.message,
    jobError: job.error,
    jobResults: Object.fromEntries(results),
    jobSubmitted: isoTime(job.submittedAt),
    jobStart: isoTime(job.startedAt),
    jobEnd: isoTime(job.endedAt),
    nodeInfo: { nodeAddress: job.node, nodePort, workerID: job.worker },
  };
}
