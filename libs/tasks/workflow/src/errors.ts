import type { Finding } from './validate/findings';

export type WorkflowErrorCode =
  /** It is no workflow, or breaks the rules. */
  | 'bad-workflow'
  /** A node failed. Its own error is the `cause`. */
  | 'task-failed'
  | 'cannot-write';

interface WorkflowErrorOptions extends ErrorOptions {
  /** Default: `bad-workflow`. */
  code?: WorkflowErrorCode;
  findings?: readonly Finding[];
}

/** A workflow cannot be read, written or run. */
export class WorkflowError extends Error {
  override readonly name = 'WorkflowError';
  readonly code: WorkflowErrorCode;
  /** What is wrong with its graph, if that is the cause. */
  readonly findings: readonly Finding[];

  constructor(message: string, options: WorkflowErrorOptions = {}) {
    super(message, options);
    this.code = options.code ?? 'bad-workflow';
    this.findings = options.findings ?? [];
  }
}
