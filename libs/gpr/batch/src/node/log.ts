import { GprError } from '@gpr/core';
import { formatStep } from '@gpr/filters';
import { appendFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import type { BatchOutcome } from '../job';

export interface LogOptions {
  path: string;
  /** False starts the file afresh. Default: true. */
  append?: boolean;
}

/** A record of each file, its steps and its outcome. Entries are written at once, to survive a kill. */
export class Log {
  readonly #path: string;
  #fault: GprError | undefined;

  /** Throws if the file cannot be written, so that this is known before any work. */
  constructor({ path, append = true }: LogOptions, outputs: number) {
    this.#path = path;
    try {
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, entry(`started: ${outputs} to write`), { flag: append ? 'a' : 'w' });
    } catch (error) {
      throw this.#cannotWrite(error);
    }
  }

  record({ status, inputs, output, steps, warnings, error, seconds }: BatchOutcome): void {
    this.#write(`${status}: ${inputs.join(' + ')} -> ${output} (${seconds.toFixed(2)} s)`, [
      `steps: ${steps.map(formatStep).join(' ') || 'none'}`,
      ...warnings.map((warning) => `warning: ${warning}`),
      ...(error ? [`error: ${error.message}`] : []),
    ]);
  }

  /** A log that filled up does not stop the work, but is reported here. */
  end(how: 'finished' | 'cancelled', outcomes: readonly BatchOutcome[]): void {
    const failed = outcomes.filter(({ status }) => status === 'failed').length;
    this.#write(`${how}: ${outcomes.length - failed} done, ${failed} failed`);
    if (this.#fault) throw this.#fault;
  }

  #write(heading: string, details: string[] = []): void {
    try {
      appendFileSync(this.#path, entry(heading, details));
    } catch (error) {
      this.#fault ??= this.#cannotWrite(error);
    }
  }

  #cannotWrite(cause: unknown): GprError {
    const { code = 'unknown cause' } = cause as NodeJS.ErrnoException;
    const message = `The log cannot be written (${code}). Name a file in a folder that you can write to and that has room.`;
    return new GprError('cannot-write', message, { file: this.#path, cause });
  }
}

/** A line break in a file's name must not pass for another entry. */
function entry(heading: string, details: string[] = []): string {
  const lines = [`${new Date().toISOString()} ${heading}`, ...details.map((line) => `  ${line}`)];
  return lines.map((line) => `${line.replace(/\p{Cc}+/gu, ' ')}\n`).join('');
}
