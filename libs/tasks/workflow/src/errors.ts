import type { Finding } from './validate/findings';

/** A workflow cannot be read, written or run. */
export class WorkflowError extends Error {
  override readonly name = 'WorkflowError';
  /** What is wrong with its graph, if that is the cause. */
  readonly findings: readonly Finding[];

  constructor(message: string, options: ErrorOptions & { findings?: readonly Finding[] } = {}) {
    super(message, options);
    this.findings = options.findings ?? [];
  }
}
