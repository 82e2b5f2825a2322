import type { Job, JobRequest, JobSummary, Outcome, Place, Progress } from '../job';
import { Connection } from './connection';
import { countJobs, selectIds, type JobFilter, type JobQuery } from './listing';
import { JobStatistics } from './statistics';

const summaryColumns =
  'id, service, task, state, progress, message, error, submittedAt, startedAt, endedAt, node, worker';

interface JobRow extends JobSummary {
  request: string;
  results: string | null;
}

/**
 * The durable record of every job. Each change of state is conditional on the state before it,
 * and resolves to whether it applied, so a job reaches exactly one end whatever races for it.
 */
export class JobStore {
  readonly statistics: JobStatistics;

  private constructor(private readonly connection: Connection) {
    this.statistics = new JobStatistics(connection);
  }

  /** Opens or creates the SQLite file. Only one process can have it open. */
  static async open(path: string): Promise<JobStore> {
    return new JobStore(await Connection.open(path));
  }

  /** Records a queued job, and resolves to its id. */
  add(request: JobRequest): Promise<number> {
    const { connection } = this;
    return connection.write(() => {
      const { lastInsertRowid } = connection.run(
        'INSERT INTO jobs (service, task, submittedAt) VALUES (?, ?, ?)',
        request.service,
        request.task,
        Date.now(),
      );
      const id = Number(lastInsertRowid);
      connection.run('INSERT INTO payloads VALUES (?, ?, NULL)', id, JSON.stringify(request));
      return id;
    });
  }

  /** The start of a job that is safe to repeat need not outlast a power cut, nor wait to. */
  start(id: number, { node, worker }: Place, repeatable = false): Promise<boolean> {
    const change = `state = 'running', startedAt = ?, node = ?, worker = ?`;
    const start = (): boolean =>
      this.update(id, `state = 'queued'`, change, Date.now(), node, worker);
    return repeatable ? this.connection.writeUnflushed(start) : this.connection.write(start);
  }

  setProgress(id: number, { progress, message }: Progress): Promise<boolean> {
    return this.connection.writeUnflushed(() =>
      this.update(
        id,
        `state = 'running'`,
        'progress = ?, message = ?',
        progress,
        storable(message),
      ),
    );
  }

  /** Ends a queued job, or marks a running one as canceling. Resolves to which, if either. */
  cancel(id: number, reason: string): Promise<'canceled' | 'canceling' | undefined> {
    return this.connection.write(() => {
      const end = `state = 'canceled', error = ?, endedAt = ?`;
      if (this.update(id, `state = 'queued'`, end, reason, Date.now())) return 'canceled';
      const mark = `state = 'canceling', error = ?`;
      return this.update(id, `state = 'running'`, mark, reason) ? 'canceling' : undefined;
    });
  }

  /** Queues a running job again, unless it has had its one second chance. */
  requeue(id: number): Promise<boolean> {
    const change = `state = 'queued', reruns = 1, progress = 0, message = '',
      startedAt = NULL, node = NULL, worker = NULL`;
    return this.connection.write(() => this.update(id, `state = 'running' AND reruns = 0`, change));
  }

  /** A job that is being cancelled ends as cancelled, whatever its worker made of it. */
  end(id: number, outcome: Outcome, message?: string): Promise<boolean> {
    return this.connection.write(() => {
      const now = Date.now();
      if (this.update(id, `state = 'canceling'`, `state = 'canceled', endedAt = ?`, now)) {
        return true;
      }
      if (outcome.state !== 'finished') {
        const change = 'state = ?, error = ?, message = ifnull(?, message), endedAt = ?';
        const values = [outcome.state, storable(outcome.error), message ?? null, now];
        return this.update(id, 'endedAt IS NULL', change, ...values);
      }
      const change = `state = 'finished', progress = 100, endedAt = ?`;
      if (!this.update(id, 'endedAt IS NULL', change, now)) return false;
      this.connection.run('UPDATE payloads SET results = ? WHERE id = ?', outcome.resultsJson, id);
      return true;
    });
  }

  get(id: number): Job | undefined {
    const row = this.connection.row(
      `SELECT ${summaryColumns}, request, results FROM jobs JOIN payloads USING (id) WHERE id = ?`,
      id,
    ) as (JobRow & { _metadata?: unknown }) | undefined;
    if (!row) return undefined;
    const { request, results, _metadata, ...summary } = row;
    return { ...summary, request: JSON.parse(request) as JobRequest, resultsJson: results };
  }

  ids(query: JobQuery = {}): number[] {
    return selectIds(this.connection, query);
  }

  list(query: JobQuery = {}): JobSummary[] {
    return this.connection.rows<JobSummary>(
      `SELECT ${summaryColumns} FROM (SELECT key, value AS id FROM json_each(?))
       JOIN jobs USING (id) ORDER BY key`,
      JSON.stringify(this.ids(query)),
    );
  }

  count(filter: JobFilter = {}): number {
    return countJobs(this.connection, filter);
  }

  close(): Promise<void> {
    return this.connection.close();
  }

  private update(
    id: number,
    condition: string,
    change: string,
    ...values: (string | number | null)[]
  ): boolean {
    const sql = `UPDATE jobs SET ${change} WHERE id = ? AND ${condition}`;
    return this.connection.run(sql, ...values, id).changes > 0;
  }
}

const longestText = 16_384;

/** A task's own words, kept short, and without the NUL at which SQLite would cut them. */
function storable(text: string): string {
  return text.slice(0, longestText).replaceAll('\0', '\uFFFD');
}
