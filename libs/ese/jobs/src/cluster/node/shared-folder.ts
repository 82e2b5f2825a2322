import type { Desk, Workspace } from './workspace';

/** The master's own work folder, perhaps mounted somewhere else. Nothing needs to be sent. */
export class SharedFolder implements Workspace {
  readonly isShared = true;

  constructor(
    private readonly documentRoot: string,
    readonly masterDocumentRoot: string,
  ) {}

  open(): Promise<Desk> {
    const nothing = (): Promise<void> => Promise.resolve();
    const { documentRoot } = this;
    return Promise.resolve({ documentRoot, sendLog: nothing, sendFiles: nothing, close: nothing });
  }
}
