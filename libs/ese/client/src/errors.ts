export type ServerErrorCode = 'unreachable' | 'bad-parameter' | 'refused' | 'job-failed';

/** The server could not be reached, refused a request, or ran a job that failed. */
export class ServerError extends Error {
  override readonly name = 'ServerError';

  /** @param status The HTTP status of a refusal. */
  constructor(
    readonly code: ServerErrorCode,
    message: string,
    readonly status?: number,
  ) {
    super(message);
  }
}
