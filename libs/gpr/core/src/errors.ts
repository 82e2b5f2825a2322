export type GprErrorCode =
  /** A value that the caller gave is not legal. */
  | 'bad-parameter'
  /** The work needs something that neither the file nor the caller gave. */
  | 'missing-input'
  /** A file is absent, damaged or not what it claims to be. */
  | 'bad-file'
  /** A file is sound, but of a kind that is not handled. */
  | 'unsupported'
  | 'over-limit'
  /** An output could not be written. */
  | 'cannot-write';

/** A fault that the user can put right. Its message gives the file, the cause and the remedy. */
export class GprError extends Error {
  override readonly name = 'GprError';
  readonly code: GprErrorCode;
  readonly file: string | undefined;

  constructor(code: GprErrorCode, message: string, options: ErrorOptions & { file?: string } = {}) {
    super(options.file === undefined ? message : `${options.file}: ${message}`, options);
    this.code = code;
    this.file = options.file;
  }
}
