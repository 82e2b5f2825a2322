import {
  appendFileSync,
  closeSync,
  constants,
  fstatSync,
  mkdirSync,
  existsSync,
  openSync,
  readdirSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import type { JobOrder, JobSummary, Progress } from './job';
import { readLogTail } from './log-tail';
import { OutsideOutputs } from './outside-outputs';

/** A job's working folder, which is served until it is purged. */
export class JobFolder {
  readonly path: string;
  readonly logPath: string;
  readonly tempPath: string;

  constructor(
    documentRoot: string,
    private readonly id: number,
  ) {
    this.path = join(documentRoot, 'ese', 'jobs', String(id));
    this.logPath = join(this.path, 'job.log');
    this.tempPath = join(this.path, 'temp');
  }

  recordStart({ service, task, inputsJson }: JobOrder): void {
    // One at a time, as a recursive call would first try the inner one and fail.
    for (const folder of [this.path, this.tempPath]) mkdirSync(folder, { recursive: true });
    const request = withMember(
      { serviceName: service, taskName: task },
      'inputParameters',
      inputsJson,
    );
    writeFileSync(join(this.path, 'request.json'), request);
    this.log(`Started ${service}/${task}.`);
    this.recordProgress({ progress: 0, message: '' });
  }

  recordProgress(progress: Progress): void {
    this.writeStatus('esriJobExecuting', progress);
  }

  recordSuccess(message: string, resultsJson: string): void {
    this.log('Succeeded.');
    this.writeStatus('esriJobSucceeded', { progress: 100, message }, resultsJson);
  }

  recordFailure(job: JobSummary): void {
    mkdirSync(this.path, { recursive: true });
    this.log(job.error);
    this.writeStatus('esriJobFailed', job);
  }

  /** Removes all but the log, since a task may refuse to replace what its first run wrote. */
  recordRerun(): void {
    if (!existsSync(this.path)) return;
    new OutsideOutputs(this.path).endFirstRun();
    this.log('The job was interrupted, and will run again.');
    const paths = readdirSync(this.path).map((name) => join(this.path, name));
    for (const path of paths.filter((other) => other !== this.logPath)) {
      rmSync(path, { recursive: true, force: true, maxRetries: 3 });
    }
  }

  log(line: string): void {
    appendFileSync(this.logPath, `${new Date().toISOString()} ${line}\n`);
  }

  /** On one line, so that it can be told from what the task prints next. */
  warn(message: string): void {
    this.log(`warning: ${message.replace(/[\r\n]+/g, ' ')}`);
  }

  /** The different warnings in the log. There are none once it is purged. */
  async warnings(): Promise<string[]> {
    const log = await readLogTail(this.logPath);
    return [...new Set(log.match(/(?<=\dT[\d:.]{12}Z warning: ).+/g))];
  }

  private writeStatus(
    jobStatus: string,
    { progress, message, error = '' }: Progress & { error?: string },
    resultsJson = '[]',
  ): void {
    const status = {
      jobId: this.id,
      jobStatus,
      jobProgress: progress,
      jobProgressMessage: message,
      jobErrorMessage: error,
    };
    // In place, with spaces over any longer text: ext4 takes replacing a file as a cue to flush it.
    const text = Buffer.from(withMember(status, 'results', resultsJson));
    const file = openSync(join(this.path, 'gp_job.json'), constants.O_WRONLY | constants.O_CREAT);
    try {
      const padding = Buffer.alloc(Math.max(0, fstatSync(file).size - text.length), ' ');
      writeFileSync(file, Buffer.concat([text, padding]));
    } finally {
      closeSync(file);
    }
  }
}

/** An object as JSON, with one more member that is JSON already. */
function withMember(object: object, key: string, json: string): string {
  return `${JSON.stringify(object).slice(0, -1)},"${key}":${json}}\n`;
}
