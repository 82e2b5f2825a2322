import { isWithin } from '@ese/types';
import type { BatchOptions, Job, BatchOutcome } from '@gpr/batch';
import { inputFiles } from '@gpr/formats';
import type { PartKind, Spread, TaskContext } from '@tasks/registry';
import { existsSync, mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { vetFiles } from '../profiles/reading';

type Common = Omit<Job, keyof OwnFiles>;
type OwnFiles = Pick<Job, 'inputs' | 'output' | 'overwrite'>;

export const bulkTaskName = 'bulk_gpr_filter';

/** Filters one file of a bulk task that another process is running. */
export const bulkPart: PartKind = {
  filesOfParts: 'gpr_files',
  run: (common: Common & { dryRun?: boolean }, own: OwnFiles, context) =>
    filterOne({ ...common, ...own }, context, { dryRun: common.dryRun }),
};

/** Hands a batch's files to the host, to run wherever it has room. */
export function spreadBatch(
  spread: Spread,
  context: TaskContext,
  dryRun: boolean,
): BatchOptions['runJobs'] {
  return (jobs, onShare, onEnd) => {
    const each = jobs.map(({ inputs, output, overwrite }): OwnFiles => {
      // After a node went down, a part may find its own output. Outside the job's folder, the
      // host has already refused any that is not this job's.
      const isTaken = isWithin(output, context.workingFolder) && existsSync(output);
      return { inputs, output, overwrite: overwrite || !isTaken };
    });
    return spread({
      kind: bulkTaskName,
      repeatable: true,
      common: { ...jobs[0], dryRun },
      each,
      async runHere(index) {
        const job = jobs[index]!;
        const options = { dryRun, onShare: (share: number) => onShare(job, share) };
        onEnd(job, await filterOne({ ...job, ...each[index] }, context, options));
      },
      accept: (index, outcome) => onEnd(jobs[index]!, outcome as BatchOutcome),
    });
  };
}

async function filterOne(
  job: Job,
  context: TaskContext,
  options: { dryRun?: boolean; onShare?: (share: number) => void },
): Promise<BatchOutcome> {
  const { runJob } = await import('@gpr/batch');
  const { inputs, open = {} } = job;
  // First those that are named, since the host may have to fetch them with their sidecars.
  await vetFiles([...inputs, open.header ?? [], open.gps ?? []].flat(), context);
  for (const input of inputs) await vetFiles(await inputFiles(input, open), context);
  if (!options.dryRun) mkdirSync(dirname(job.output), { recursive: true });
  return runJob(job, { ...options, signal: context.signal });
}
