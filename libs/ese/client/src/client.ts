import type { EseJob, EseTask, FileEntry } from '@ese/types';
import type { RequestOptions } from '@net/request';
import { stringifyJson } from '@tasks/validate';
import { existsSync } from 'node:fs';
import { mkdir } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { EseError } from './errors';
import { Transport } from './transport';

type Values = Record<string, unknown>;

export type TransferOptions = Pick<RequestOptions, 'signal' | 'onProgress'>;

export interface WaitOptions {
  signal?: AbortSignal;
  /** @param percent From 0 to 100. */
  onProgress?: (percent: number, message: string) => void;
  /** Gets each of the task's warnings, once the job has ended. */
  onWarning?: (message: string) => void;
}

export interface SubmitOptions {
  /** Which nodes of a cluster may take the job. */
  route?: string;
}

const longestPollMs = 250;
const longestOutageMs = 30_000;
/** What the server itself puts in a job's folder. */
const bookkeeping = ['request.json', 'gp_job.json', 'job.log'];

/**
 * A client of a job server.
 *
 * @example
 * const client = new EseClient('http://127.0.0.1:8181');
 * const { outputs } = await client.run('AsyncService', 'ese_addition', { a: 1, b: 2 }); // { result: 3 }
 */
export class EseClient {
  private readonly transport: Transport;

  constructor(url: string, { token }: { token?: string } = {}) {
    this.transport = new Transport(url, token);
  }

  /** Every service. One that is in a folder has its whole path as its name. */
  async services(): Promise<{ name: string; description: string }[]> {
    return (await this.transport.ask<{ services: [] }>('get', 'services')).services;
  }

  async tasks(service: string): Promise<EseTask[]> {
    const path = `${catalogPath(service)}?taskInfo=true`;
    return (await this.transport.ask<{ tasks: EseTask[] }>('get', path)).tasks;
  }

  task(service: string, name: string): Promise<EseTask> {
    return this.transport.ask('get', catalogPath(`${service}/${name}`));
  }

  /** Resolves to the job's id once the server has it on disk. */
  async submit(
    service: string,
    task: string,
    inputs: Values = {},
    { route }: SubmitOptions = {},
  ): Promise<number> {
    const json = stringifyJson({
      serviceName: service,
      taskName: task,
      inputParameters: inputs,
      jobOptions: { route },
    });
    return (await this.transport.ask<{ jobId: number }>('post', 'jobs', { json })).jobId;
  }

  job(id: number, { signal }: { signal?: AbortSignal } = {}): Promise<EseJob> {
    return this.transport.ask('get', `ese/jobs/${id}/status`, { signal });
  }

  async cancel(id: number): Promise<void> {
    await this.transport.send('delete', `ese/jobs/${id}`);
  }

  /** Resolves to a job's outputs by name. Aborting ends the wait, and leaves the job running. */
  async wait(id: number, { signal, onProgress, onWarning }: WaitOptions = {}): Promise<Values> {
    let [percent, message] = [0, ''];
    for (let pauseMs = 5; ; pauseMs = Math.min(pauseMs * 1.3, longestPollMs)) {
      const job = await this.jobDespiteOutage(id, signal);
      for (const { type, description } of job.messages) {
        if (type === 'esriJobMessageTypeWarning') onWarning?.(description);
      }
      if (job.jobStatus === 'esriJobFailed') throw new EseError('job-failed', job.jobErrorMessage);
      if (job.jobProgress !== percent || job.jobProgressMessage !== message) {
        [percent, message] = [job.jobProgress, job.jobProgressMessage];
        onProgress?.(percent, message);
      }
      if (job.jobStatus === 'esriJobSucceeded') {
        return Object.fromEntries(job.results.map(({ name, value }) => [name, value]));
      }
      await sleep(pauseMs, undefined, { signal });
    }
  }

  /** Submits a job and waits for it. Aborting cancels the job. */
  async run(
    service: string,
    task: string,
    inputs: Values = {},
    options: SubmitOptions & WaitOptions = {},
  ): Promise<{ id: number; outputs: Values }> {
    options.signal?.throwIfAborted();
    const id = await this.submit(service, task, inputs, options);
    try {
      return { id, outputs: await this.wait(id, options) };
    } catch (error) {
      if (options.signal?.aborted) await this.cancel(id);
      throw error;
    }
  }

  /** Streams files to one new folder on the server, so that a header stays beside its data. */
  async upload(paths: readonly string[], options: TransferOptions = {}): Promise<FileEntry[]> {
    const multipart = { file: paths.map((file) => ({ file })) };
    const { transport } = this;
    return (
      await transport.ask<{ files: FileEntry[] }>('post', 'ese/data_upload', {
        ...options,
        multipart,
      })
    ).files;
  }

  /** Fetches a result's URL to a file, which appears whole or not at all. */
  async download(url: string, path: string, options: TransferOptions = {}): Promise<void> {
    await this.transport.send('get', url, { ...options, toFile: path });
  }

  /** Fetches all that a job wrote into a folder, and resolves to the local paths. */
  async downloadJobFiles(
    id: number,
    folder: string,
    { overwrite = false, ...options }: TransferOptions & { overwrite?: boolean } = {},
  ): Promise<string[]> {
    const files = await this.filesBelow(`ese/jobs/${id}`, folder, [...bookkeeping, 'temp']);
    const taken = overwrite ? undefined : files.find(({ path }) => existsSync(path));
    if (taken) {
      throw new EseError(
        'refused',
        `${taken.path} exists, so job ${id}'s files stay on the server. Choose another folder, or overwrite.`,
      );
    }
    for (const { url, path } of files) {
      await mkdir(join(path, '..'), { recursive: true });
      await this.download(url, path, options);
    }
    return files.map(({ path }) => path);
  }

  private async filesBelow(
    url: string,
    folder: string,
    skipped: string[] = [],
  ): Promise<{ url: string; path: string }[]> {
    const { files } = await this.transport.ask<{ files: FileEntry[] }>('get', url);
    const found = [];
    for (const { name, isFolder } of files) {
      // A name is the server's word, and must not lead out of the folder.
      if (skipped.includes(name) || name !== basename(name) || name === '..') continue;
      const entry = { url: `${url}/${encodeURIComponent(name)}`, path: join(folder, name) };
      found.push(...(isFolder ? await this.filesBelow(entry.url, entry.path) : [entry]));
    }
    return found;
  }

  /** The job outlives a restart of its server, so the wait for it should too. */
  private async jobDespiteOutage(id: number, signal?: AbortSignal): Promise<EseJob> {
    const deadline = performance.now() + longestOutageMs;
    for (;;) {
      try {
        return await this.job(id, { signal });
      } catch (error) {
        const isOutage =
          error instanceof EseError && (error.code === 'unreachable' || (error.status ?? 0) > 500);
        if (!isOutage || performance.now() > deadline) throw error;
        await sleep(longestPollMs, undefined, { signal });
      }
    }
  }
}

function catalogPath(path: string): string {
  return `ese/services/${path.split('/').map(encodeURIComponent).join('/')}`;
}
