export type EseErrorCode = 'unreachable' | 'bad-parameter' | 'refused' | 'job-failed';

/** The server could not be reached, refused a request, or ran a job that failed. */
export class EseError extends Error {
  override readonly name = 'EseError';

  /** @param status The HTTP status of a refusal. */
  constructor(
    readonly code: EseErrorCode,
    message: string,
    readonly status?: number,
  ) {
    super(message);
  }
}
