import { randomUUID } from 'node:crypto';

const thisRun = randomUUID();

/** A hidden name for an upload in progress. */
export function draftName(): string {
  return `.upload-${thisRun}-${randomUUID()}`;
}

/** Whether this is a draft of an earlier run of the server, which nobody will finish. */
export function isAbandonedDraft(name: string): boolean {
  return /^\.upload-[\da-f-]{73}$/.test(name) && !name.includes(thisRun);
}
