import { messageOf } from '@tasks/registry';
import type { Database, Statement } from 'libsql';
import { realpath } from 'node:fs/promises';
import { JobError } from '../errors';
import { Flusher } from './flusher';
import { migrate } from './schema';

type Value = string | number | null;

interface PendingWrite {
  /** Makes the change, and returns what tells the caller once it is committed. */
  apply: () => () => void;
  reject: (error: unknown) => void;
}

/**
 * A SQLite file that this process alone writes. Writes asked for in one turn of the event loop
 * share a transaction, and a read never sees what a crash of the process could undo.
 */
export class Connection {
  private readonly statements = new Map<string, Statement<[Value[]]>>();
  private pending: PendingWrite[] = [];
  private closing?: Promise<void>;

  private constructor(
    private readonly database: Database,
    private readonly lock: Database,
    private readonly flusher: Flusher,
  ) {}

  static async open(path: string): Promise<Connection> {
    const { default: Sqlite } = await import('libsql');
    let lock: Database | undefined;
    try {
      // Unlike a file with a process id, the system drops this lock however its holder dies.
      lock = new Sqlite(`${path}.lock`);
      lock.exec('BEGIN EXCLUSIVE');
      const database = new Sqlite(path);
      // FULL would add a flush of the log to each commit. The flusher does that without blocking.
      database.exec('PRAGMA journal_mode = WAL; PRAGMA synchronous = NORMAL');
      migrate(database, path);
      return new Connection(database, lock, await Flusher.open(`${await realpath(path)}-wal`));
    } catch (error) {
      lock?.close();
      throw explain(error, path);
    }
  }

  rows<Row>(sql: string, ...values: Value[]): Row[] {
    return this.prepared(sql).all(values) as Row[];
  }

  row(sql: string, ...values: Value[]): unknown {
    return this.prepared(sql).get(values);
  }

  /** Runs a statement, within a `write`. */
  run(sql: string, ...values: Value[]): { changes: number; lastInsertRowid: number | bigint } {
    return this.prepared(sql).run(values);
  }

  /** Resolves with what `change` returned, once it would survive a power cut. */
  async write<Result>(change: () => Result): Promise<Result> {
    const result = await this.writeUnflushed(change);
    await (this.closing ?? this.flusher.flush());
    return result;
  }

  /** As `write`, but resolves once it would survive this process. All writes keep their order. */
  writeUnflushed<Result>(change: () => Result): Promise<Result> {
    if (this.pending.length === 0) setImmediate(() => this.commit());
    return new Promise((resolve, reject) => {
      const apply = (): (() => void) => {
        const result = change();
        return () => resolve(result);
      };
      this.pending.push({ apply, reject });
    });
  }

  close(): Promise<void> {
    if (this.closing) return this.closing;
    this.commit();
    // So that the one file holds every job, for whoever copies it.
    this.database.exec('PRAGMA wal_checkpoint(TRUNCATE)');
    this.database.close();
    this.lock.exec('ROLLBACK');
    this.lock.close();
    return (this.closing = this.flusher.close());
  }

  private commit(): void {
    const writes = this.pending;
    if (writes.length === 0) return;
    this.pending = [];
    try {
      this.run('BEGIN');
      const acknowledgements = writes.map(({ apply }) => apply());
      this.run('COMMIT');
      for (const acknowledge of acknowledgements) acknowledge();
    } catch (error) {
      if (this.database.open && this.database.inTransaction) this.database.exec('ROLLBACK');
      for (const { reject } of writes) reject(error);
    }
  }

  private prepared(sql: string): Statement<[Value[]]> {
    // The library ends the whole process if a closed database is used.
    if (!this.database.open) throw new JobError('bad-store', 'The job database is closed.');
    let statement = this.statements.get(sql);
    if (!statement) {
      statement = this.database.prepare<[Value[]]>(sql);
      this.statements.set(sql, statement);
    }
    return statement;
  }
}

function explain(error: unknown, path: string): JobError {
  if (error instanceof JobError) return error;
  const cause = messageOf(error);
  return new JobError(
    'bad-store',
    cause.includes('locked')
      ? `${path} is in use by another server. Stop that one, or use another work folder.`
      : `Cannot open the job database ${path}: ${cause}. Move it aside to start with no jobs.`,
  );
}
