export type JobErrorCode = 'queue-full' | 'bad-store' | 'outside-folders' | 'host-not-allowed';

export class JobError extends Error {
  override readonly name = 'JobError';

  constructor(
    readonly code: JobErrorCode,
    message: string,
  ) {
    super(message);
  }
}
