import { dataTypeOf, type Job } from '@ese/jobs';
import type { EseJob, EseParameter, EseTask } from '@ese/types';
import type { Parameter } from '@tasks/validate';
import type { PublishedTask } from '../../catalog/entries';
import { inputsOfJob, messagesOf, resultsOf, stateNames } from '../job-parts';

export function eseTask({ service, description: task }: PublishedTask): EseTask {
  return {
    name: task.name,
    displayName: task.displayName,
    description: task.description,
    executionType: service.executionType,
    parameters: task.parameters.map(eseParameter),
  };
}

function eseParameter(parameter: Parameter): EseParameter {
  return {
    name: parameter.name,
    displayName: parameter.displayName ?? parameter.name,
    description: parameter.description ?? '',
    dataType: dataTypeOf(parameter),
    direction: parameter.direction === 'input' ? 'INPUT' : 'OUTPUT',
    parameterType: parameter.required ? 'required' : 'optional',
    defaultValue: parameter.default,
    choiceList: parameter.choiceList,
    min: parameter.min,
    max: parameter.max,
    step: parameter.step,
  };
}

export function eseJob(job: Job, warnings: readonly string[] = []): EseJob {
  return {
    jobId: job.id,
    jobStatus: stateNames[job.state].ese,
    jobStatusURL: `ese/jobs/${job.id}/status`,
    jobProgress: job.progress,
    jobProgressMessage: job.message,
    jobErrorMessage: job.error,
    jobRoute: job.request.route,
    taskName: job.task,
    serviceName: job.service,
    inputs: inputsOfJob(job),
    results: resultsOf(job).map(({ name, type, value }) => ({
      name,
      paramName: name,
      dataType: type.startsWith('GP') ? type : type.toLowerCase(),
      value,
    })),
    messages: messagesOf(job, warnings),
  };
}
