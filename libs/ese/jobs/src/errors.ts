export type JobErrorCode =
  | 'bad-parameter'
  | 'bad-store'
  | 'host-not-allowed'
  | 'node-refused'
  | 'outside-folders'
  | 'queue-down'
  | 'queue-full'
  | 'transfer-failed';

export class JobError extends Error {
  override readonly name = 'JobError';

  constructor(
    readonly code: JobErrorCode,
    message: string,
  ) {
    super(message);
  }
}
