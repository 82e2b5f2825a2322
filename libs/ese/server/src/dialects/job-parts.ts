import { JobFolder, type Job, type JobState, type TaskResult } from '@ese/jobs';
import { parseJson } from '@tasks/validate';
import type { Site } from '../site';

/** Each state's name in each dialect. The ESE clients hang on any but their four. */
export const stateNames = {
  queued: { ese: 'esriJobSubmitted', gsf: 'Accepted', esri: 'esriJobSubmitted' },
  running: { ese: 'esriJobExecuting', gsf: 'Started', esri: 'esriJobExecuting' },
  canceling: { ese: 'esriJobExecuting', gsf: 'Started', esri: 'esriJobCancelling' },
  finished: { ese: 'esriJobSucceeded', gsf: 'Succeeded', esri: 'esriJobSucceeded' },
  failed: { ese: 'esriJobFailed', gsf: 'Failed', esri: 'esriJobFailed' },
  canceled: { ese: 'esriJobFailed', gsf: 'Failed', esri: 'esriJobCancelled' },
} as const satisfies Record<JobState, object>;

export function inputsOfJob({ request }: Job): Record<string, unknown> {
  return parseJson(request.inputsJson, 'The inputs') as Record<string, unknown>;
}

export function resultsOf({ resultsJson }: Job): TaskResult[] {
  return resultsJson === null ? [] : (parseJson(resultsJson, 'The results') as TaskResult[]);
}

export function isoTime(time: number | null): string | null {
  return time === null ? null : new Date(time).toISOString();
}

/** They cost a read of the job's log, so only the status of one ended job has them. */
export async function warningsOf({ launch }: Site, job: Job): Promise<string[]> {
  return job.endedAt === null ? [] : new JobFolder(launch.settings.documentRoot, job.id).warnings();
}

export function messagesOf(
  job: Job,
  warnings: readonly string[],
): { type: string; description: string }[] {
  const times = { Submission: job.submittedAt, Start: job.startedAt, End: job.endedAt };
  const messages = Object.entries(times)
    .filter(([, time]) => time !== null)
    .map(([event, time]) => ({
      type: 'esriJobMessageTypeInformative',
      description: `${event} Time: ${isoTime(time)!}`,
    }));
  for (const description of warnings)
    messages.push({ type: 'esriJobMessageTypeWarning', description });
  if (job.error === '') return messages;
  return [...messages, { type: 'esriJobMessageTypeError', description: job.error }];
}
