import { mkdir, rm } from 'node:fs/promises';
import { join } from 'node:path';
import type { JobOrder } from '../../job';
import { masterAddress, type RootName } from '../messages';
import type { Contact } from './contact';
import { FetchingDesk } from './fetching-desk';
import { Transfers } from './transfers';
import type { Desk, Workspace } from './workspace';

const mirrored = ['tasksRoot', 'codeRoot'] as const;

/** The folder of a node that shares none: a copy of the master's tasks, and a desk for each job. */
export class OwnFolder implements Workspace {
  readonly isShared = false;
  readonly roots: Record<RootName, string>;
  private readonly stamps = new Map<string, string>();
  private mirroring = Promise.resolve();
  private tasksReadAt = 0;
  private lastDesk = 0;

  constructor(
    folder: string,
    readonly masterDocumentRoot: string,
  ) {
    this.roots = {
      documentRoot: join(folder, 'desks'),
      tasksRoot: join(folder, 'tasks'),
      codeRoot: join(folder, 'lib'),
    };
  }

  async open(order: JobOrder, contact: Contact, stop: AbortSignal): Promise<Desk> {
    if (order.tasksReadAt > this.tasksReadAt) {
      // One at a time. If the job that started one is cancelled, the next job carries it on.
      const mirror = (): Promise<void> => this.mirrorTasks(order.tasksReadAt, contact, stop);
      await (this.mirroring = this.mirroring.then(mirror, mirror));
    }
    const documentRoot = join(this.roots.documentRoot, String(++this.lastDesk));
    await mkdir(join(documentRoot, 'ese', 'data'), { recursive: true });
    return new FetchingDesk(documentRoot, this.masterDocumentRoot, order.id, contact, stop);
  }

  private async mirrorTasks(readAt: number, contact: Contact, stop: AbortSignal): Promise<void> {
    if (readAt <= this.tasksReadAt) return;
    const transfers = new Transfers(contact, stop);
    const stale = new Set(this.stamps.keys());
    for (const root of mirrored) {
      for (const file of await contact.membership.post.ask(masterAddress, 'list', root, stop)) {
        const path = join(this.roots[root], file.path);
        stale.delete(path);
        if (this.stamps.get(path) === file.stamp) continue;
        await transfers.download(root, file, path);
        this.stamps.set(path, file.stamp);
      }
    }
    for (const path of stale) {
      await rm(path, { force: true });
      this.stamps.delete(path);
    }
    this.tasksReadAt = readAt;
  }
}
