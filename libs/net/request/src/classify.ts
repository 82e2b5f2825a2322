import { FailureCode, failureFrom, TransferError } from './failure';

/** Matched in order against an error's code, system call and message. */
const CAUSES: [pattern: RegExp, code: number, what: string][] = [
  [/^(ENOTFOUND|EAI_|ENODATA)/, FailureCode.hostNotResolved, 'Could not resolve the host'],
  [/^(ETIMEDOUT|UND_ERR_\w+_TIMEOUT)|\bTimeout /, FailureCode.timedOut, 'Timed out'],
  [
    /^E(CONNREFUSED|(HOST|NET)UNREACH|ADDRNOTAVAIL)|^\w+ connect /,
    FailureCode.couldNotConnect,
    'Could not connect',
  ],
  [/Proxy.*\(407\)/, FailureCode.loginDenied, 'The proxy denied the login'],
  [/Proxy response|^UND_ERR_PRX_CONN/, FailureCode.couldNotConnect, 'The proxy did not connect'],
  [
    /^ERR_SSL_|^EPROTO|before secure TLS/,
    FailureCode.tlsHandshakeFailed,
    'The TLS handshake failed',
  ],
  [
    /^\w*(CERT|UNABLE_TO_|INVALID_(CA|PURPOSE)|UND_ERR_PRX_TLS)/,
    FailureCode.certificateNotTrusted,
    'The certificate is not trusted',
  ],
  [/^(Z_|ERR__ERROR_|ERR_BROTLI)/, FailureCode.badContentEncoding, 'Could not decode the content'],
  [/^UND_ERR_RES_CONTENT_LENGTH/, FailureCode.shorterThanAnnounced, 'The reply was cut short'],
  [/^(EPIPE|UND_ERR_REQ_CONTENT_LENGTH)|^\w+ write /, FailureCode.sendFailed, 'Could not send'],
];

/** The failure that an error from the network, TLS or a decoder stands for. */
export function classify(error: unknown, url: URL | undefined): TransferError {
  if (error instanceof TransferError) return error;
  const {
    code = '',
    syscall = '',
    message = '',
    hostname,
  } = Object(error) as Partial<Record<string, string>>;
  const [, failure = FailureCode.receiveFailed, what = 'Could not receive'] =
    CAUSES.find(([pattern]) => pattern.test(`${code} ${syscall} ${message}`)) ?? [];
  // With a proxy, its name is the only one that is resolved here.
  if (failure === FailureCode.hostNotResolved && hostname && hostname !== url?.hostname) {
    return failureFrom(FailureCode.proxyNotResolved, 'Could not resolve the proxy', error);
  }
  return failureFrom(failure, what, error);
}
