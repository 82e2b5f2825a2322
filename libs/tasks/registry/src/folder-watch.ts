import { caselessRecord } from '@tasks/validate';
import { readdirSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { messageOf } from './errors';
import { stampOf } from './file-stamp';

export interface FolderChange {
  /** An absolute path. */
  file: string;
  added: boolean;
  modified: boolean;
  removed: boolean;
}

/** The names are IDL's, and may be in any letter case. With no kind set, all three are reported. */
export interface FolderWatchOptions {
  ADDED?: boolean;
  MODIFIED?: boolean;
  REMOVED?: boolean;
  /** Seconds between polls. Default: 1. */
  FREQUENCY?: number;
  RECURSIVE?: boolean;
  USER_DATA?: unknown;
  /** Gets what the callback throws. Default: it goes to standard error. */
  onError?: (error: unknown, change: FolderChange) => void;
}

/** A file's size and time, which change as it is written. */
type Snapshot = Map<string, string>;

/**
 * Polls a folder, from the moment it is made, and calls back once for each file that has changed.
 * Files that are already there raise nothing. Polling also works on network drives, as events do not.
 */
export class FolderWatch {
  readonly FOLDER: string;
  USER_DATA: unknown;
  private readonly options: FolderWatchOptions;
  private known: Snapshot;
  private timer: NodeJS.Timeout | undefined;
  private polls = Promise.resolve();

  constructor(
    folder: string,
    private readonly callback: (watch: FolderWatch, change: FolderChange) => unknown,
    options: FolderWatchOptions = {},
  ) {
    this.FOLDER = resolve(folder);
    this.options = caselessRecord(Object.entries(options));
    this.USER_DATA = this.options.USER_DATA;
    const { FREQUENCY = 1 } = this.options;
    if (!(FREQUENCY > 0)) throw new RangeError(`FREQUENCY must be above 0, but is ${FREQUENCY}.`);
    if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) {
      throw new Error(`${folder}: no such folder.`);
    }
    this.known = this.snapshot() ?? new Map<string, string>();
    this.Start();
  }

  Start(): void {
    const poll = async (): Promise<void> => {
      await this.Check();
      this.timer?.refresh();
    };
    this.timer ??= setTimeout(() => void poll(), 1000 * (this.options.FREQUENCY ?? 1));
  }

  Stop(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
  }

  /** Polls now. It resolves when the callbacks have ended; polls never overlap. */
  Check(): Promise<void> {
    return (this.polls = this.polls.then(() => this.report()));
  }

  private async report(): Promise<void> {
    const [before, now] = [this.known, this.snapshot()];
    // A drive that is away for a moment has not lost its files.
    if (!now) return;
    this.known = now;
    const { ADDED, MODIFIED, REMOVED, onError = warn } = this.options;
    const all = !ADDED && !MODIFIED && !REMOVED;
    for (const file of [...new Set([...before.keys(), ...now.keys()])].sort()) {
      if (before.get(file) === now.get(file)) continue;
      const [added, removed] = [!before.has(file), !now.has(file)];
      const change = { file, added, modified: !added && !removed, removed };
      if (!all && !(added ? ADDED : removed ? REMOVED : MODIFIED)) continue;
      try {
        await this.callback(this, change);
      } catch (error) {
        onError(error, change);
      }
    }
  }

  private snapshot(): Snapshot | undefined {
    try {
      const names = readdirSync(this.FOLDER, {
        recursive: this.options.RECURSIVE,
        encoding: 'utf8',
      });
      const stamps = names.map((name) => [
        join(this.FOLDER, name),
        stampOf(join(this.FOLDER, name)),
      ]);
      return new Map(stamps.filter((entry): entry is [string, string] => entry[1] !== undefined));
    } catch {
      return undefined;
    }
  }
}

function warn(error: unknown, { file }: FolderChange): void {
  console.error(`warning: ${file}: ${messageOf(error)}`);
}
