import { messageOf } from '@tasks/registry';
import type { Access } from '@tasks/validate';
import { JobError } from '../../errors';
import type { JobOrder, Outcome, Place, Progress } from '../../job';
import { JobFolder } from '../../job-folder';
import type { Ledger } from '../../queue/queue';
import { createUriResolver } from '../../worker/job-uris';
import type { WorkerSettings } from '../../worker/protocol';
import type { Member } from './roster';

interface Run extends Place {
  isCanceling: boolean;
  message: string;
  resolveUri?: (uri: string, access: Access) => string;
}

/** Which node has each running job. Only that node's reports reach the ledger. */
export class RunningJobs {
  private readonly runs = new Map<number, Run>();

  constructor(
    private readonly ledger: Ledger,
    private readonly settings: WorkerSettings,
  ) {
    for (const { id, state, node, worker, message } of ledger.unfinished()) {
      if (node === null || worker === null) continue;
      this.runs.set(id, { node, worker, message, isCanceling: state === 'canceling' });
    }
  }

  get places(): (Place & { jobId: number })[] {
    return [...this.runs].map(([jobId, { node, worker }]) => ({ jobId, node, worker }));
  }

  /** The node that has the job, unless the job should stop. */
  nodeOf(jobId: number): string | undefined {
    const run = this.runs.get(jobId);
    return run?.isCanceling ? undefined : run?.node;
  }

  /** A node that asks again has not heard the first answer, so it gets the same one. */
  async claim(jobId: number, member: Member, worker: number): Promise<JobOrder | null> {
    const { name: node } = member;
    if (!this.runs.has(jobId)) {
      this.runs.set(jobId, { node, worker, message: '', isCanceling: false });
      let hasStarted = false;
      try {
        hasStarted = await this.ledger.started(jobId, { node, worker });
      } finally {
        if (!hasStarted) this.runs.delete(jobId);
      }
    }
    if (this.nodeOf(jobId) !== node) return null;
    const order = this.ledger.order(jobId);
    this.record(jobId, member, (folder) => folder.recordStart(order));
    return order;
  }

  progressed(jobId: number, member: Member, progress: Progress): void {
    const run = this.runs.get(jobId);
    if (run?.node !== member.name) return;
    run.message = progress.message;
    this.record(jobId, member, (folder) => folder.recordProgress(progress));
    this.ledger.progressed(jobId, progress);
  }

  async ended(jobId: number, member: Member, outcome: Outcome): Promise<void> {
    const run = this.runs.get(jobId);
    if (run?.node !== member.name) return;
    if (outcome.state === 'finished') {
      this.record(jobId, member, (folder) =>
        folder.recordSuccess(run.message, outcome.resultsJson),
      );
    }
    await this.ledger.ended(jobId, outcome);
    this.runs.delete(jobId);
  }

  /** Gives the node that must stop the job, if one has it. */
  cancel(jobId: number): string | undefined {
    const run = this.runs.get(jobId);
    if (run) run.isCanceling = true;
    return run?.node;
  }

  async interrupt(jobId: number, reason: string): Promise<void> {
    const run = this.runs.get(jobId);
    if (!run) return;
    this.runs.delete(jobId);
    try {
      await this.ledger.interrupted(jobId, reason);
    } catch (error) {
      // It is still running by the record, so a later beat must try again.
      this.runs.set(jobId, run);
      this.ledger.warn(`Job ${jobId} could not be recorded: ${messageOf(error)}`);
    }
  }

  /** Holds a path or URL to the limits that a worker in the work folder would. */
  resolveUri(jobId: number, uri: string, access: Access): string {
    const run = this.runs.get(jobId);
    if (!run) throw new JobError('outside-folders', `Job ${jobId} is no longer running.`);
    run.resolveUri ??= createUriResolver({
      ...this.settings,
      rootUrl: this.ledger.order(jobId).rootUrl,
      jobFolder: this.folderOf(jobId).path,
    });
    return run.resolveUri(uri, access);
  }

  /** Keeps the job's folder up to date for a node that cannot. */
  private record(jobId: number, { beat }: Member, write: (folder: JobFolder) => void): void {
    if (beat.sharesWorkFolder) return;
    try {
      write(this.folderOf(jobId));
    } catch (error) {
      this.ledger.warn(`Job ${jobId}'s folder could not be written: ${messageOf(error)}`);
    }
  }

  private folderOf(jobId: number): JobFolder {
    return new JobFolder(this.settings.documentRoot, jobId);
  }
}
