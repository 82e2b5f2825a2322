import type { Database } from 'libsql';
import { JobError } from '../errors';

/**
 * Entry n takes the database from format n to n + 1. Requests and results have a table of their
 * own, so that sorting all jobs reads only narrow rows; `totals` spares lists from counting.
 */
const migrations = [
  `CREATE TABLE jobs (
     id INTEGER PRIMARY KEY AUTOINCREMENT,
     service TEXT NOT NULL,
     task TEXT NOT NULL,
     state TEXT NOT NULL DEFAULT 'queued',
     progress REAL NOT NULL DEFAULT 0,
     message TEXT NOT NULL DEFAULT '',
     error TEXT NOT NULL DEFAULT '',
     submittedAt INTEGER NOT NULL,
     startedAt INTEGER,
     endedAt INTEGER,
     node TEXT,
     worker INTEGER,
     reruns INTEGER NOT NULL DEFAULT 0
   );
   CREATE INDEX jobs_by_state ON jobs (state);
   CREATE INDEX jobs_by_submission ON jobs (submittedAt);
   CREATE TABLE payloads (id INTEGER PRIMARY KEY, request TEXT NOT NULL, results TEXT);
   CREATE TABLE totals (
     service TEXT, task TEXT, state TEXT, node TEXT,
     jobs INTEGER NOT NULL, queuedMs INTEGER NOT NULL, runMs INTEGER NOT NULL,
     PRIMARY KEY (service, task, state, node)
   ) WITHOUT ROWID;
   CREATE TRIGGER add_to_totals AFTER UPDATE OF endedAt ON jobs BEGIN
     INSERT INTO totals VALUES (
       new.service, new.task, new.state, ifnull(new.node, ''), 1,
       ifnull(new.startedAt, new.endedAt) - new.submittedAt,
       iif(new.state = 'finished', ifnull(new.endedAt - new.startedAt, 0), 0)
     ) ON CONFLICT DO UPDATE SET
       jobs = jobs + 1, queuedMs = queuedMs + excluded.queuedMs, runMs = runMs + excluded.runMs;
   END;`,
];

/** Brings the database to this version's format. */
export function migrate(database: Database, path: string): void {
  const { user_version: format } = database.prepare('PRAGMA user_version').get() as {
    user_version: number;
  };
  if (format > migrations.length) {
    throw new JobError(
      'bad-store',
      `${path} has format ${format}, and this version reads up to ${migrations.length}. ` +
        'Upgrade, or use another work folder.',
    );
  }
  database.transaction(() => {
    for (const migration of migrations.slice(format)) database.exec(migration);
    database.exec(`PRAGMA user_version = ${migrations.length}`);
  })();
}
