import type { JobState, JobSummary } from '@ese/jobs';
import type { AdminJobPage } from '@ese/server';
import type { EseJob } from '@ese/types';
import { wordsOf } from '@web/ui';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { askAdmin } from '../server/admin';
import { requestJson } from '../server/request';
import { useReply, type Reply } from '../server/use-reply';

/** Follows some jobs until all have ended. */
export function useJobs(ids: readonly number[]): Reply<JobSummary[]> {
  const [ended] = useState(() => new Map<number, JobSummary>());
  async function load(): Promise<JobSummary[]> {
    const open = ids.filter((id) => !ended.has(id));
    const page =
      open.length > 0 ? await askAdmin<AdminJobPage>(`jobs?ids=${open.join()}`) : undefined;
    const news = new Map(page?.jobs.map((job) => [job.id, job]));
    for (const [id, job] of news) if (job.endedAt !== null) ended.set(id, job);
    return ids.map((id) => ended.get(id) ?? news.get(id)!);
  }
  return useReply(load, [ids.join()], { live: ids.some((id) => !ended.has(id)) });
}

/** A job as clients see it, with its inputs and results. */
export function useEseJob({ id, state, progress }: JobSummary): Reply<EseJob> {
  return useReply(() => requestJson<EseJob>(`ese/jobs/${id}/status`), [id, state, progress]);
}

export function canCancel({ state }: JobSummary): boolean {
  return state === 'queued' || state === 'running';
}

/** Resolves to the server's word on what became of the job. */
export async function cancelJob(id: number): Promise<string> {
  return (await requestJson<{ message: string }>(`ese/jobs/${id}`, { method: 'DELETE' })).message;
}

/** Those of a job that has not ended run up to now. */
export function durationsOf({ submittedAt, startedAt, endedAt }: JobSummary): {
  queuedMs: number;
  runMs: number | null;
  totalMs: number;
} {
  const end = endedAt ?? Date.now();
  return {
    queuedMs: (startedAt ?? end) - submittedAt,
    runMs: startedAt === null ? null : end - startedAt,
    totalMs: end - submittedAt,
  };
}

export function Status({ state }: { state: JobState }): JSX.Element {
  return <span class={`status ${state}`}>{wordsOf(state)}</span>;
}

export function Progress({ job: { id, state, progress } }: { job: JobSummary }): JSX.Element {
  return (
    <span class={`progress ${state}`}>
      <progress max={100} value={progress} aria-label={`Progress of job ${id}`} />
      {Math.round(progress)}%
    </span>
  );
}
