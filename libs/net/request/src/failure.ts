/** The `statusCode` of a failed transfer. The numbers are those of libcurl, and so of IDL. */
export const FailureCode = {
  unsupportedProtocol: 1,
  malformedUrl: 3,
  proxyNotResolved: 5,
  hostNotResolved: 6,
  couldNotConnect: 7,
  ftpAccessDenied: 9,
  shorterThanAnnounced: 18,
  ftpCouldNotRetrieve: 19,
  ftpCommandRefused: 21,
  localWriteFailed: 23,
  ftpCouldNotStore: 25,
  localReadFailed: 26,
  timedOut: 28,
  tlsHandshakeFailed: 35,
  cancelled: 42,
  tooManyRedirects: 47,
  emptyReply: 52,
  sendFailed: 55,
  receiveFailed: 56,
  certificateNotTrusted: 60,
  badContentEncoding: 61,
  overSizeLimit: 63,
  loginDenied: 67,
} as const;

/** Why a transfer failed. Requests turn it into a reply; a remote file throws it. */
export class TransferError extends Error {
  override readonly name = 'TransferError';
  /** A {@link FailureCode}, or the HTTP status that refused a remote file. */
  readonly statusCode: number;

  constructor(statusCode: number, message: string) {
    super(message);
    this.statusCode = statusCode;
  }
}

/** A failure that gives a lower-level error as its reason. */
export function failureFrom(code: number, what: string, error: unknown): TransferError {
  const { message, reason, code: name } = Object(error) as Partial<Record<string, string>>;
  // OpenSSL's message is a dump of its error stack; an aggregate of errors has none.
  const why = [reason, message, name].find(Boolean) ?? String(error);
  return new TransferError(
    code,
    `${what}: ${why
      .trim()
      .replace(/\s*\n\s*/g, ' ')
      .replace(/\.$/, '')}.`,
  );
}
