import type { JobSummary } from '@ese/jobs';

import { Button, Dialog, Facts, Notice, Tabs } from '@web/ui';
import type { JSX } from 'preact';
import { goTo, jobParts, linkTo, place, type JobPart } from '../frame/place';
import { formatDuration, formatTime } from '../parts/formats';
import { JsonText, shortened } from '../parts/json-text';
import { LogText, type Log } from '../parts/log-text';
import { Trouble } from '../parts/trouble';
import { useAction } from '../parts/use-action';
import { askAdmin } from '../server/admin';

import { useReply } from '../server/use-reply';
import { canCancel, cancelJob, durationsOf, Progress, Status, useEseJob, useJobs } from './job';
import { JobResults } from './job-results';

/** All about one job, live until it ends. */
export function JobDialog({ id, part }: { id: number; part: JobPart }): JSX.Element {
  const { value: [job] = [], error, refresh } = useJobs([id]);
  const cancel = useAction(() => cancelJob(id).then(refresh));
  const show = (shown?: JobPart): void =>
    goTo({ ...place.value, job: shown && { id, part: shown } });
  return (
    <Dialog wide title={job ? `Job ${id}: ${job.task}` : `Job ${id}`} onClose={() => show()}>
      <Trouble error={error ?? cancel.error} />
      {job && (
        <>
          <div class="row job-state">
            <Status state={job.state} />
            <Progress job={job} />
            <span class="grow one-line">{job.message !== job.error && job.message}</span>
            {canCancel(job) && (
              <Button kind="danger" onClick={cancel.run}>
                Cancel job
              </Button>
            )}
          </div>
          {job.error && (
            <Notice tone={job.state === 'failed' ? 'error' : 'info'}>{shortened(job.error)}</Notice>
          )}
          <JobFacts job={job} />
          <Tabs label="Parts of the job" names={jobParts} selected={part} onSelect={show} />
          {part === 'Log' ? <JobLog job={job} /> : <JobReply job={job} part={part} />}
        </>
      )}
    </Dialog>
  );
}

function JobFacts({ job }: { job: JobSummary }): JSX.Element {
  const { queuedMs, runMs, totalMs } = durationsOf(job);
  const path = `${job.service}/${job.task}`;
  return (
    <div class="job-facts">
      <Facts
        facts={{
          Task: <a href={linkTo({ tab: 'Tasks', path })}>{path}</a>,
          Node: job.node ?? '–',
          Worker: job.worker ?? '–',
          Queued: formatTime(job.submittedAt),
          Started: formatTime(job.startedAt),
          Completed: formatTime(job.endedAt),
          'Queue time': formatDuration(queuedMs),
          'Run time': formatDuration(runMs),
          'Total time': formatDuration(totalMs),
        }}
      />
    </div>
  );
}

function JobLog({ job: { id, endedAt } }: { job: JobSummary }): JSX.Element {
  const log = useReply(() => askAdmin<Log>(`jobs/${id}/log`), [id], { live: endedAt === null });
  return <LogText label="Job log" log={log} />;
}

function JobReply({ job, part }: { job: JobSummary; part: JobPart }): JSX.Element {
  const { value: reply, error } = useEseJob(job);
  if (!reply) return <Trouble error={error} />;
  return part === 'JSON' ? (
    <JsonText label="Job status" value={reply} />
  ) : (
    <JobResults job={job} reply={reply} />
  );
}
