export type DataErrorCode =
  /** The JSON form of a value is wrong. */
  | 'bad-parameter'
  /** A file is absent, damaged or not what it claims to be. */
  | 'bad-file'
  /** The request is sound, but of a kind that is not handled. */
  | 'unsupported'
  | 'cannot-write';

/** A fault in a data value or in the file behind it. */
export class DataError extends Error {
  override readonly name = 'DataError';
  readonly code: DataErrorCode;

  constructor(code: DataErrorCode, message: string, options?: ErrorOptions) {
    // A URL's login and query may be secrets.
    super(message.replace(/(\w:\/\/)(?:[^\s/]*@)?([^\s?]*)(?:\?\S*[^\s:])?/g, '$1$2'), options);
    this.code = code;
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
