import { jobStates, type JobState } from '../job';
import type { Connection } from './connection';

const sortExpressions = {
  id: 'id',
  task: 'task COLLATE NOCASE',
  state: 'state',
  progress: 'progress',
  message: `iif(error = '', message, error)`,
  submittedAt: 'submittedAt',
  startedAt: 'startedAt',
  endedAt: 'endedAt',
  queuedMs: 'ifnull(startedAt, endedAt) - submittedAt',
  runMs: 'endedAt - startedAt',
  totalMs: 'endedAt - submittedAt',
};

export type JobSort = keyof typeof sortExpressions;

export const jobSorts = Object.keys(sortExpressions) as JobSort[];

export interface JobFilter {
  states?: readonly JobState[];
  task?: string;
}

export interface JobQuery extends JobFilter {
  sort?: JobSort;
  reverse?: boolean;
  offset?: number;
  /** -1, the default, is all. */
  limit?: number;
}

export function selectIds(connection: Connection, query: JobQuery): number[] {
  const { states, task = null, sort = 'id', reverse, offset = 0, limit = -1 } = query;
  const select = `SELECT id, ${sortExpressions[sort]} AS sortKey FROM jobs
    WHERE ${task === null ? '?1 IS NULL' : 'task = ?1'}`;
  // SQLite merges the arms of a union straight from the index, where `IN` would sort every match.
  const arms = states ? known(states).map((state) => `${select} AND state = '${state}'`) : [select];
  if (arms.length === 0) return [];
  const keys = sort === 'id' ? ['id'] : ['sortKey', 'id'];
  const order = keys.map((key) => (reverse ? `${key} DESC` : key)).join();
  const sql = `${arms.join(' UNION ALL ')} ORDER BY ${order} LIMIT ?2 OFFSET ?3`;
  return connection.rows<{ id: number }>(sql, task, limit, offset).map(({ id }) => id);
}

export function countJobs(connection: Connection, { states, task }: JobFilter): number {
  const matches = 'state IN (SELECT value FROM json_each(?1)) AND (?2 IS NULL OR task = ?2)';
  const { jobs } = connection.row(
    `SELECT (SELECT ifnull(sum(jobs), 0) FROM totals WHERE ${matches})
       + (SELECT count(*) FROM jobs
          WHERE state IN ('queued', 'running', 'canceling') AND ${matches.replace('state', '+state')}) AS jobs`,
    JSON.stringify(states ?? jobStates),
    task ?? null,
  ) as { jobs: number };
  return jobs;
}

/** States go into the statement's text, so they are taken from our own list. */
function known(states: readonly JobState[]): JobState[] {
  return jobStates.filter((state) => states.includes(state));
}
