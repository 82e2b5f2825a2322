import type { Access } from '@tasks/validate';
import { existsSync, statSync } from 'node:fs';
import { mkdir, rm } from 'node:fs/promises';
import { isAbsolute, join } from 'node:path';
import { JobFolder } from '../../job-folder';
import { listFiles, type ListedFile } from '../file-tree';
import { masterAddress } from '../messages';
import type { Contact } from './contact';
import { Transfers } from './transfers';
import { relocate, type Desk } from './workspace';

/**
 * A document root for one job alone. It starts empty and gets each file as the job names it, so
 * whatever else is found in it later is the job's work.
 */
export class FetchingDesk implements Desk {
  private readonly folder: JobFolder;
  private readonly transfers: Transfers;
  private readonly downloads = new Map<string, Promise<void>>();
  /** The stamps of the files that the master has too. */
  private readonly inStep = new Map<string, string>();
  private logging = Promise.resolve();
  private loggedBytes = 0;

  constructor(
    readonly documentRoot: string,
    private readonly masterDocumentRoot: string,
    private readonly jobId: number,
    private readonly contact: Contact,
    private readonly stop: AbortSignal,
  ) {
    this.folder = new JobFolder(documentRoot, jobId);
    this.transfers = new Transfers(contact, stop);
  }

  readonly fetch = async (given: string, access: Access, withContent: boolean): Promise<string> => {
    const { documentRoot, jobId } = this;
    // The master cannot know of what the job has only just written.
    const own = join(this.folder.path, given);
    const local = !isAbsolute(given) && existsSync(own) ? own : given;
    const uri = JSON.parse(
      relocate(JSON.stringify(local), documentRoot, this.masterDocumentRoot),
    ) as string;
    const request = { jobId, uri, access, withContent };
    const found = await this.contact.membership.post.ask(
      masterAddress,
      'locate',
      request,
      this.stop,
    );
    if ('url' in found) return found.url;
    if (found.folder) await mkdir(join(documentRoot, found.folder), { recursive: true });
    for (const file of found.files) {
      if (!this.downloads.has(file.path)) this.downloads.set(file.path, this.download(file));
      await this.downloads.get(file.path);
    }
    return join(documentRoot, found.path);
  };

  /** It never fails the job, and goes on after a cancel, when the log matters most. */
  sendLog(transfers = new Transfers(this.contact, undefined, 1)): Promise<void> {
    const send = async (): Promise<void> => {
      const { logPath } = this.folder;
      const size = statSync(logPath, { throwIfNoEntry: false })?.size ?? 0;
      if (size <= this.loggedBytes) return;
      await transfers.appendLog(this.jobId, logPath, this.loggedBytes, size);
      this.loggedBytes = size;
    };
    return (this.logging = this.logging.then(send).catch(() => undefined));
  }

  async sendFiles(): Promise<void> {
    const { documentRoot, inStep } = this;
    await this.sendLog(this.transfers);
    for (const { path, stamp } of await listFiles(documentRoot)) {
      const place = join(documentRoot, path);
      if (inStep.get(path) === stamp || place === this.folder.logPath) continue;
      await this.transfers.upload(this.jobId, path, place, inStep.has(path));
      inStep.set(path, stamp);
    }
  }

  async close(): Promise<void> {
    await this.sendLog();
    // A download that is just ending can be in the way. The folder goes with the node at last.
    await rm(this.documentRoot, { recursive: true, force: true }).catch(() => undefined);
  }

  private async download(file: ListedFile): Promise<void> {
    const place = join(this.documentRoot, file.path);
    if (existsSync(place) || place === this.folder.logPath) return;
    await this.transfers.download('documentRoot', file, place);
    const [copy] = await listFiles(this.documentRoot, file.path);
    if (copy) this.inStep.set(file.path, copy.stamp);
  }
}
