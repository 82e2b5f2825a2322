import { readLogTail } from '@ese/jobs';
import { appendFileSync } from 'node:fs';
import { join } from 'node:path';

/** What the server's keeper should know of: configuration, task files, uploads and nodes. */
export class ErrorLog {
  private readonly path: string;

  constructor(
    logsRoot: string,
    private readonly echo?: (message: string) => void,
  ) {
    this.path = join(logsRoot, 'error.log');
  }

  readonly write = (message: string): void => {
    // One line each, so that a name from a request cannot pose as an entry.
    const line = message.replace(/\s*\p{Cc}+\s*/gu, ' ');
    this.echo?.(line);
    try {
      appendFileSync(this.path, `${new Date().toISOString()} ${line}\n`);
    } catch {
      // A full disk must not stop the server from answering.
    }
  };

  read(): Promise<string> {
    return readLogTail(this.path);
  }
}
