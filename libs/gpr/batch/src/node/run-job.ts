import type { ProfileSource, RunOptions } from '@gpr/core';
import { applySteps, autoRecipe, joinProfiles } from '@gpr/filters';
import { checkOutputs, openProfile, writeProfile } from '@gpr/formats';
import { failedOutcome, isFigure, shownInputs, type Job, type BatchOutcome } from '../job';
import { JobProgress } from '../job-progress';
import { onThreads } from './on-threads';

export interface JobOptions {
  dryRun?: boolean;
  signal?: AbortSignal;
  /** From 0 to 1. */
  onShare?: (share: number) => void;
}

/** Makes one output. A failure is an outcome; only cancelling rejects. */
export async function runJob(job: Job, options: JobOptions): Promise<BatchOutcome> {
  const started = Date.now();
  const opened: ProfileSource[] = [];
  let outcome: Omit<BatchOutcome, 'seconds'>;
  try {
    options.signal?.throwIfAborted();
    checkOutputs([job.output], job);
    for (const input of job.inputs) opened.push(await openProfile(input, job.open));
    outcome = await make(job, opened.length > 1 ? joinProfiles(opened) : opened[0]!, options);
  } catch (error) {
    options.signal?.throwIfAborted();
    outcome = failedOutcome(job, error);
  } finally {
    await Promise.all(opened.map((source) => source.close()));
  }
  return { ...outcome, seconds: (Date.now() - started) / 1000 };
}

async function make(
  job: Job,
  input: ProfileSource,
  { dryRun, signal, onShare }: JobOptions,
): Promise<Omit<BatchOutcome, 'seconds'>> {
  const { output, overwrite } = job;
  const inputs = shownInputs(job);
  const steps = [...(job.auto ? await autoRecipe(input, { signal }) : []), ...(job.steps ?? [])];
  const progress = new JobProgress(onShare);
  const filtered = await applySteps(input, steps, { signal, onProgress: progress.ofFirstPass });
  const result = onThreads(
    steps.length > 0 ? filtered : input,
    { inputs: job.inputs, open: job.open, steps },
    job.threads ?? 1,
  );
  // The canvas takes longer to load than most profiles do to filter.
  const write = isFigure(output)
    ? await (
        await import('./figure-job')
      ).prepareFigure(job, input.profile, result, filtered.movePoint)
    : (run: RunOptions) => writeProfile(output, result, { ...run, overwrite });
  const written = dryRun ? undefined : await write({ signal, onProgress: progress.ofWriting });
  const { traces, samples } = result.profile;
  const warnings = [...result.warnings, ...(written?.warnings ?? [])];
  return { inputs, output, status: dryRun ? 'planned' : 'done', steps, traces, samples, warnings };
}
