import { GprError } from '@gpr/core';
import { availableParallelism } from 'node:os';
import { shownInputs, type Job, type BatchOutcome } from '../job';
import { openLanes, type Lane } from './lanes';
import { Log, type LogOptions } from './log';
import { makeFolder } from './make-folder';
import { planBatch, type BatchRequest } from './plan';

export interface BatchProgress {
  /** Of the whole batch, from 0 to 1. */
  share: number;
  filesDone: number;
  files: number;
  /** The files in hand, each with its own share. */
  running: readonly { input: string; share: number }[];
}

export interface BatchOptions {
  /** Opens every input and checks every step, but writes nothing, not even the log. */
  dryRun?: boolean;
  /**
   * How many threads work at once: each on a file or, where there are fewer files, on a part of a
   * migration. The results are the same. Default: one for each core, at most 8.
   */
  parallel?: number;
  log?: LogOptions;
  /** Aborting removes what is half written, keeps what is done, and rejects with the reason. */
  signal?: AbortSignal;
  onProgress?: (progress: BatchProgress) => void;
  /** Called as each file ends, in whatever order they do. */
  onOutcome?: (outcome: BatchOutcome) => void;
  /** @internal Runs the jobs, and reports on each, in place of this process's threads. */
  runJobs?: (
    jobs: readonly Job[],
    onShare: (job: Job, share: number) => void,
    onEnd: (job: Job, outcome: BatchOutcome) => void,
  ) => Promise<void>;
}

/** Past this the disk sets the pace, and more workers only take memory. */
const MOST_BY_DEFAULT = 8;
const MOST_PARALLEL = 256;

/**
 * Filters many files. It rejects, before any work, if the request is wrong as a whole; a file that
 * fails has that as its outcome, and the rest go on. Outcomes are in the order of the inputs.
 *
 * @example
 * await runBatch({ inputs: ['a.rd3', 'b.rd3'], steps: [{ step: 'dc_shift' }], outDir: 'filtered' });
 */
export async function runBatch(
  request: BatchRequest,
  options: BatchOptions = {},
): Promise<BatchOutcome[]> {
  const { dryRun, signal } = options;
  const parallel = checkParallel(options.parallel);
  const planned = await planBatch(request, options.log?.path);
  const threads = Math.floor(parallel / Math.min(parallel, planned.length));
  const jobs = planned.map((job): Job => ({ ...job, threads }));
  if (request.outDir !== undefined && !dryRun) makeFolder(request.outDir);
  const log = options.log && !dryRun ? new Log(options.log, jobs.length) : undefined;
  const finished = new Map<Job, BatchOutcome>();
  const running = new Map<Job, number>();
  const waiting = jobs.values();

  function onShare(job: Job, share: number): void {
    running.set(job, share);
    options.onProgress?.(progressOf(running, finished.size, jobs.length));
  }

  function onEnd(job: Job, outcome: BatchOutcome): void {
    running.delete(job);
    finished.set(job, outcome);
    log?.record(outcome);
    options.onOutcome?.(outcome);
    options.onProgress?.(progressOf(running, finished.size, jobs.length));
  }

  async function work(lane: Lane): Promise<void> {
    for (const job of waiting) {
      onShare(job, 0);
      onEnd(job, await lane.run(job, { dryRun, signal, onShare: (share) => onShare(job, share) }));
    }
  }

  const lanes = dryRun ? 1 : Math.min(parallel, jobs.length);
  // Every lane must have tidied up before the caller hears that one has stopped.
  const ends = await Promise.allSettled(
    options.runJobs
      ? [options.runJobs(jobs, onShare, onEnd)]
      : openLanes(lanes).map((lane) => work(lane).finally(() => lane.close())),
  );
  const stopped = ends.find((end) => end.status === 'rejected');
  log?.end(stopped ? 'cancelled' : 'finished', [...finished.values()]);
  if (stopped) throw stopped.reason;
  return jobs.map((job) => finished.get(job)!);
}

function checkParallel(count = Math.min(availableParallelism(), MOST_BY_DEFAULT)): number {
  if (Number.isInteger(count) && count >= 1 && count <= MOST_PARALLEL) return count;
  throw new GprError(
    'bad-parameter',
    `The number of threads must be 1 to ${MOST_PARALLEL}, but is ${count}.`,
  );
}

function progressOf(inHand: Map<Job, number>, filesDone: number, files: number): BatchProgress {
  const running = [...inHand].map(([job, share]) => ({ input: shownInputs(job)[0]!, share }));
  const share = running.reduce((sum, file) => sum + file.share, filesDone) / files;
  return { share, filesDone, files, running };
}
