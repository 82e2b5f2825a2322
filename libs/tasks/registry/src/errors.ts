export type TaskErrorCode =
  /** A definition cannot be read, or breaks the rules. */
  | 'bad-task-file'
  /** The definition is sound, but its routine or base class is not at hand. */
  | 'cannot-run'
  /** The routine threw, or its outputs are not as declared. */
  | 'task-failed';

export class TaskError extends Error {
  override readonly name = 'TaskError';
  readonly code: TaskErrorCode;

  constructor(code: TaskErrorCode, message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
  }
}

/** No task has that name. Clients of the task engine look for the message's first three words. */
export class UnknownTaskError extends Error {
  override readonly name = 'UnknownTaskError';
  readonly code = 'bad-parameter';
}

/** The message of anything that was thrown, in this realm or another. */
export function messageOf(error: unknown): string {
  const isError = typeof error === 'object' && error !== null && 'message' in error;
  return String(isError ? error.message : error);
}

export function codeOf(error: unknown): unknown {
  return (error as { code?: unknown } | null | undefined)?.code;
}
