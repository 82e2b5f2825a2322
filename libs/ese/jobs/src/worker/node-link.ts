import { JobError } from '../errors';
import type { FromWorker, NodeServices, ServiceAnswer } from './protocol';

/** A worker's way to ask things of the node that started it. */
export class NodeLink {
  private readonly awaited = new Map<number, (answer: ServiceAnswer) => void>();
  private lastId = 0;

  constructor(private readonly send: (message: FromWorker) => void) {}

  call<Name extends keyof NodeServices>(
    service: Name,
    ...args: Parameters<NodeServices[Name]>
  ): ReturnType<NodeServices[Name]> {
    const id = ++this.lastId;
    this.send({ type: 'call', id, service, args });
    return new Promise<unknown>((resolve, reject) => {
      this.awaited.set(id, ({ value, error }) => {
        if (error) reject(new JobError(error.code, error.message));
        else resolve(value);
      });
    }) as ReturnType<NodeServices[Name]>;
  }

  hear(answer: ServiceAnswer): void {
    this.awaited.get(answer.id)?.(answer);
    this.awaited.delete(answer.id);
  }
}
