import type { Connection } from './connection';

/** Means over ended jobs. Cancelled ones are left out, and a failure's run time counts as 0. */
export interface Averages {
  jobs: number;
  averageQueuedMs: number;
  averageRunMs: number;
  averageTotalMs: number;
}

export interface TaskAverages extends Averages {
  service: string;
  task: string;
}

/** What was submitted in a span of time. */
export interface Usage extends Averages {
  failedJobs: number;
  distinctTasks: number;
  /** The time that workers spent, on failures too. */
  processingMs: number;
  /** Equal steps of time: the jobs that ended in each, and those that were queued in it. */
  steps: { from: number; processed: number; queued: number }[];
}

export class JobStatistics {
  constructor(private readonly connection: Connection) {}

  byTask(): TaskAverages[] {
    return this.connection.rows<TaskAverages>(
      `SELECT service, task, sum(jobs) AS jobs,
         total(queuedMs) / sum(jobs) AS averageQueuedMs,
         total(runMs) / sum(jobs) AS averageRunMs,
         total(queuedMs + runMs) / sum(jobs) AS averageTotalMs
       FROM totals WHERE state <> 'canceled' GROUP BY service, task`,
    );
  }

  /** How many jobs have ended on each node. */
  byNode(): Map<string, number> {
    const sql = 'SELECT node, sum(jobs) AS jobs FROM totals GROUP BY node';
    const rows = this.connection.rows<{ node: string; jobs: number }>(sql);
    return new Map(rows.map(({ node, jobs }) => [node, jobs]));
  }

  /** From `from` up to but not including `to`, in epoch milliseconds. */
  usage(from: number, to: number, stepCount: number): Usage {
    const [totals] = this.connection.rows<Omit<Usage, 'steps'>>(
      `SELECT count(*) AS jobs, total(state = 'failed') AS failedJobs,
         count(DISTINCT task) AS distinctTasks, total(endedAt - startedAt) AS processingMs,
         ifnull(avg(queuedMs), 0) AS averageQueuedMs, ifnull(avg(runMs), 0) AS averageRunMs,
         ifnull(avg(queuedMs + runMs), 0) AS averageTotalMs
       FROM (SELECT *, ifnull(startedAt, endedAt) - submittedAt AS queuedMs,
               iif(state = 'finished', endedAt - startedAt, 0) AS runMs FROM jobs)
       WHERE submittedAt >= ? AND submittedAt < ? AND +state IN ('finished', 'failed')`,
      from,
      to,
    );
    const stepMs = (to - from) / stepCount;
    const queued = this.countByStep('submittedAt', 'TRUE', from, to, stepMs);
    const processed = this.countByStep('endedAt', `state <> 'canceled'`, from, to, stepMs);
    const steps = Array.from({ length: stepCount }, (_, step) => ({
      from: Math.round(from + step * stepMs),
      processed: processed.get(step) ?? 0,
      queued: queued.get(step) ?? 0,
    }));
    return { ...totals!, steps };
  }

  private countByStep(
    time: string,
    condition: string,
    ...span: [from: number, to: number, stepMs: number]
  ): Map<number, number> {
    const rows = this.connection.rows<{ step: number; jobs: number }>(
      `SELECT CAST((${time} - ?1) / ?3 AS INTEGER) AS step, count(*) AS jobs FROM jobs
       WHERE ${time} >= ?1 AND ${time} < ?2 AND ${condition} GROUP BY step`,
      ...span,
    );
    return new Map(rows.map(({ step, jobs }) => [step, jobs]));
  }
}
